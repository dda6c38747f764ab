const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

/** Gives the run one scratch folder outside the checkout. */
module.exports = () => {
  process.env.SCRATCH = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'relay-lookup-')));
  process.env.XDG_CACHE_HOME = path.join(process.env.SCRATCH, 'cache');
};
