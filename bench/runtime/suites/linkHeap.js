/** Bytes that cached lookups take, Relay's own included. */
const { heapGrowth } = require('../measuring.js');
const { checkFirstLink, hydrate, writeSnapshot } = require('../snapshot.js');

exports.setUp = (app) => (app.snapshot = writeSnapshot(app.size));

exports.measures = {
  'A hydrated store with 10,000 links, for each record'(app) {
    app.bytes = heapGrowth(() => hydrate(app, app.snapshot));
    return app.bytes / app.size;
  },

  '… after its first check': (app) =>
    (app.bytes + heapGrowth(() => checkFirstLink(app))) / app.size,
};
