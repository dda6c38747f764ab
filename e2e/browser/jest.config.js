const { projects, testTimeout } = require('../../jest.config.js');

module.exports = { transform: projects[0].transform, testTimeout };
