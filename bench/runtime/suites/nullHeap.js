/**
 * Bytes that a cached "not found" takes, Relay's own included. It has a process to itself: the store
 * of an earlier measure can be freed in the middle of this one, and is then taken off the result.
 */
const { heapGrowth } = require('../measuring.js');
const { MANY } = require('../project.js');
const { range } = require('../records.js');

const NULLS = 10_000;

/** Commits a response in which the server found nothing for any name. */
function commitNulls(app, page) {
  const names = range(MANY, (i) => [`name${i}`, `missing-${page}-${i}`]);
  const nulls = range(MANY, (i) => [`task${i}`, null]);
  const operation = app.operation('ManyQuery', Object.fromEntries(names));
  app.environment.commitPayload(operation, Object.fromEntries(nulls));
}

exports.measures = {
  'A cached null, of 10,000'(app) {
    // The first one builds the index.
    commitNulls(app, 'first');
    return heapGrowth(() => range(NULLS / MANY, (page) => commitNulls(app, page))) / NULLS;
  },
};
