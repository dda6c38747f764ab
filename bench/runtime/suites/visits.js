/** Whole visits to a page under React: it mounts, gets its response if it needs one, and leaves. */
const assert = require('node:assert');
const { createElement, Suspense } = require('react');
const { useFragment, useLazyLoadQuery } = require('react-relay');
const { time } = require('../../common.js');
const { rowOf } = require('../App.js');
const { createScreen } = require('../mounting.js');
const { idOf, nameOf, parsed, range } = require('../records.js');

const VISITS = 10;

let shownNotes;

function Row({ app, task }) {
  assert.ok(useFragment(app.artifact('operations_row'), task).title);
  return null;
}

function Body({ app, task }) {
  shownNotes = useFragment(app.artifact('operations_body'), task).notes;
  return null;
}

/** One task, whose body has a boundary of its own, beside a list of 15 rows. */
function Page({ app, query, name }) {
  const { task, tasks } = useLazyLoadQuery(app.artifact(query), { name }).viewer;
  return [
    createElement(Suspense, { key: 'body' }, createElement(Body, { app, task })),
    tasks.map((row, key) => createElement(Row, { key, app, task: row })),
  ];
}

function timeVisit(app, query, name, isCached) {
  const restore = [app.save(), app.save(idOf(name))];
  if (isCached) app.set(idOf(name), 'notes', name);
  const tasks = range(15, (i) => rowOf(nameOf(i)));
  const data = parsed({ viewer: { task: { ...rowOf(name), notes: name }, tasks } });
  const show = () =>
    app.show(createElement(Suspense, {}, createElement(Page, { app, query, name })));
  const nanoseconds = time(() => {
    show();
    if (isCached) {
      if (app.isOurs) app.store.notify();
    } else {
      app.respond(data);
      // React would wait 300 ms before it showed what had suspended.
      show();
    }
    app.show(null);
  });
  assert.deepEqual([shownNotes, app.requests], [name, []]);
  for (const each of restore) each();
  return nanoseconds;
}

const measure = (query, isCached) => (app) => () =>
  app.pick(VISITS).reduce((sum, name) => sum + timeVisit(app, query, name, isCached), 0) / VISITS;

exports.setUp = (app) => {
  app.fill();
  app.show = createScreen(app);
};

exports.measures = {
  'A page visit under React, with no lookup': measure('PlainPageQuery', false),
  '… with a lookup, which the cache answers whole': measure('LookupPageQuery', true),
  '… or in part, until its response': measure('LookupPageQuery', false),
};
