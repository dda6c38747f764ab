import { memoize } from '../../collections.js';
import { readText } from '../../files/read.js';
import type { Tag } from '../../sources/tags.js';
import { markupOf, moduleName } from './files.js';
import type { Element } from './markup.js';

/** What the app's JSX says about the components that read its operations and fragments. */
export class Components {
  private readonly markupOf = memoize((file: string) => markupOf(file, readText(file).body));

  constructor(private readonly tags: ReadonlyMap<string, Tag>) {}

  /**
   * The Suspense boundary between the component of a definition and that of a fragment that it
   * spreads, in the file of either. A tag that nothing uses suspends nothing, as if it had its own.
   */
  boundaryBetween(parent: string, child: string): string | undefined {
    const [outer, inner] = [parent, child].map((name) => this.tags.get(name)?.file);
    if (!outer || !inner) return undefined;
    const users = this.markupOf(inner).users.get(child);
    if (!users) return child;
    const isChild = ({ name, from }: Element): boolean =>
      from ? outer !== inner && moduleName(from) === moduleName(inner) : users.includes(name);
    return [outer, inner].flatMap((file) => this.markupOf(file).elements).find(isChild)?.boundary;
  }
}
