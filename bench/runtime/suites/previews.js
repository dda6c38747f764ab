/** Mounted `useCachedQuery` hooks. The stock store has no subscriber in their place. */
const assert = require('node:assert');
const { createElement } = require('react');
const { useCachedQuery } = require('relay-lookup-runtime/react');
const { rowOf } = require('../App.js');
const { timeEach } = require('../measuring.js');
const { createScreen } = require('../mounting.js');
const { parsed } = require('../records.js');
const { timeUnrelatedCommits } = require('../unrelated.js');

const PREVIEWS = 1000;

let renders = 0;

function Preview({ operation: { request } }) {
  assert.ok(useCachedQuery(request.node, request.variables));
  assert.ok(++renders <= PREVIEWS, 'A preview rendered again.');
  return null;
}

exports.setUp = (app) => {
  app.fill();
  const operations = app.lookups(Math.min(PREVIEWS, app.tasks));
  if (!app.isOurs) {
    // Relay copies the viewer at each write to it, so both stores need the same links there.
    for (const operation of operations) app.check(operation);
    return;
  }
  const previews = operations.map((operation, key) => createElement(Preview, { key, operation }));
  createScreen(app)(previews);
  assert.equal(renders, operations.length);
  app.store.notify();
};

exports.measures = {
  'An unrelated commit, with 1,000 mounted previews': (app) => () => timeUnrelatedCommits(app, 1),

  '… that changes the viewer, which they all read'(app) {
    let serial = 0;
    return () => {
      const row = rowOf(`new-${serial++}`);
      const result = timeEach(parsed([[row]]), (tasks) => app.commit(tasks));
      app.source.remove(row.id);
      return result;
    };
  },
};
