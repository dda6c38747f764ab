/** The previews that an app has already. */
import type { Operation } from '../../../artifacts/read.js';
import { append } from '../../../collections.js';
import type { App } from '../prediction/App.js';
import type { Prediction } from '../prediction/predict.js';
import { previewNameOf } from './print.js';

/** The queries that show cached data, themselves or through a preview. */
export function findShown(app: App, predictions: readonly Prediction[]): Set<Operation> {
  const shown = predictions.filter(({ isShown }) => isShown).map(({ query }) => query);
  return withTheirPages(app, predictions, shown);
}

/**
 * Some queries, and the pages of those that are previews. A preview is a page's if it has the name
 * that the doctor gives it, or is in a file where no other query calls a lookup.
 */
export function withTheirPages(
  app: App,
  predictions: readonly Prediction[],
  queries: readonly Operation[],
): Set<Operation> {
  const fileOf = ({ name }: Operation): string | undefined => app.artifacts.tags.get(name)?.file;
  const previews = queries.filter(({ role }) => role === 'preview');
  const names = new Set(previews.map(({ name }) => name));
  const pages = new Map<string | undefined, Operation[]>();
  for (const { query } of predictions) {
    if (query.role === 'app') append(pages, fileOf(query), query);
  }
  return new Set([
    ...queries,
    ...[...pages.values()].flat().filter((page) => names.has(previewNameOf(app, page))),
    ...previews
      .map((each) => pages.get(fileOf(each)) ?? [])
      .filter(({ length }) => length === 1)
      .flat(),
  ]);
}
