/** The previews that an app has already. */
import type { Operation } from '../../../artifacts/read.js';
import { append } from '../../../collections.js';
import type { App } from '../prediction/App.js';
import { previewNameOf } from './print.js';

/**
 * The pages of the previews among some queries. A preview is a page's if it has the name that the
 * doctor gives it, or is in a file where no other query calls a lookup.
 */
export function pagesOf(app: App, queries: Iterable<Operation>): Operation[] {
  const fileOf = ({ name }: Operation): string | undefined => app.artifacts.tags.get(name)?.file;
  const previews = [...queries].filter(({ role }) => role === 'preview');
  const names = new Set(previews.map(({ name }) => name));
  const files = new Set(previews.map(fileOf));
  const byFile = new Map<string | undefined, Operation[]>();
  for (const { root, calls } of app.feeders) {
    if (calls.length) append(byFile, fileOf(root.operation), root.operation);
  }
  return [...byFile].flatMap(([file, pages]) =>
    pages.length === 1 && files.has(file)
      ? pages
      : pages.filter((page) => names.has(previewNameOf(app, page))),
  );
}
