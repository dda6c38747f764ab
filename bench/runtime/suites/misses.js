/** Previews that find no record, beside as many open queries. The stock store has no previews. */
const assert = require('node:assert');
const { createElement } = require('react');
const { invalidateLists } = require('relay-lookup-runtime');
const { useCachedQuery, usePreview } = require('relay-lookup-runtime/react');
const { time } = require('../../common.js');
const { createScreen } = require('../mounting.js');
const { range } = require('../records.js');

function CachedQuery({ app, name }) {
  if (app.isOurs) assert.equal(useCachedQuery(app.artifact('TaskQuery'), { name }), null);
  return null;
}

function Preview({ app, name }) {
  if (app.isOurs) assert.deepEqual(usePreview(app.artifact('TaskQuery'), { name }), {});
  return null;
}

/** Gives the time to mount the previews, and that of an invalidation which has them all read again. */
function timePreviews(app, Component, count) {
  const { environment } = app;
  const open = app.pages
    .slice(0, count)
    .map(({ fragment }) => environment.subscribe(environment.lookup(fragment), () => {}));
  const previews = range(count, (key) =>
    createElement(Component, { key, app, name: `none-${key}` }),
  );
  const mount = time(() => app.show(previews));
  const invalidation = time(() =>
    environment.commitUpdate((store) => app.isOurs && invalidateLists(store, 'User')),
  );
  app.show(null);
  for (const each of open) each.dispose();
  return { mount, invalidation };
}

const measure = (Component, count, part) => (app) => () =>
  timePreviews(app, Component, count)[part];

exports.setUp = (app) => {
  app.fill();
  app.show = createScreen(app);
  const distinct = app.lookups(Math.min(1000, app.tasks));
  for (const operation of distinct) app.lookUp(operation);
  app.pages = distinct;
};

exports.measures = {
  'Mounting 100 `useCachedQuery` that miss, beside 100 open queries': measure(
    CachedQuery,
    100,
    'mount',
  ),
  '… 1,000, beside 1,000': measure(CachedQuery, 1000, 'mount'),
  '… and an invalidation under those': measure(CachedQuery, 1000, 'invalidation'),
  'Mounting 1,000 `usePreview` that miss, beside 1,000 open queries': measure(
    Preview,
    1000,
    'mount',
  ),
};
