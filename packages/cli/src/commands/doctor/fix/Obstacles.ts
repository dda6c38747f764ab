/** Why a key field must not be added at a place. Each reason ends with what the user can do. */
import type { SelectionSetNode } from 'graphql/language/index.js';
import { hasDataID } from '../../../artifacts/identity.js';
import type { Site } from '../../../artifacts/Site.js';
import { memoize } from '../../../collections.js';
import type { PathStep } from '../../../model/model.js';
import type { NamedType } from '../../../schema/Schema.js';
import type { App } from '../prediction/App.js';
import { fieldNameOf, needsExplicitID } from '../keyPaths.js';
import type { SelectionSet } from './selectionSets.js';

export const NOT_IN_SOURCE =
  'The source is not what relay-compiler last compiled. Run it, and then --fix again.';

export const CONDITIONAL =
  'The records are selected only under a directive such as @include or @defer. Add the key by hand.';

export const UNDER_CATCH =
  'An error in the key would fail the @catch around it. Select the key in a fragment of its own.';

const ESCAPED =
  "relay-compiler files a literal with an escape under another name than the key's. Select the key with a variable for that argument.";

/**
 * Above all, two selections of one link must give it the same data ID. Otherwise each response cuts
 * the other's link, and an open page loses its data.
 */
export class Obstacles {
  /** By a type and a link of it, the places that fetch the link with another data ID than ours. */
  private readonly rivals = memoize((owner: NamedType) =>
    memoize((link: string) => this.findRivals(owner, link)),
  );

  /** By a selection set, the places whose fields it is merged into. */
  private readonly sitesWith = memoize((node: SelectionSetNode) =>
    this.app.fetches
      .map(({ site }) => site)
      .filter((site) => this.setsAt(site).some((set) => set.node === node)),
  );

  constructor(
    private readonly app: App,
    private readonly setsAt: (site: Site) => readonly SelectionSet[],
  ) {}

  /** Why a path must not be added to a set, as a selection of `owner`. */
  to(set: SelectionSet, owner: NamedType, path: readonly PathStep[]): string | undefined {
    if (set.onError === 'catch') return UNDER_CATCH;
    return path[0] === 'id' ? this.toIdentifying(set) : this.toAdding(path, owner);
  }

  private toAdding([step, ...rest]: readonly PathStep[], owner: NamedType): string | undefined {
    const { schema } = this.app;
    if (!step) return undefined;
    if (typeof step !== 'string') {
      return step.map((type) => this.toAdding(rest, schema.type(type))).find(Boolean);
    }
    if (step.includes('\\')) return ESCAPED;
    const link = fieldNameOf(step);
    const result = owner.fields.get(link)?.type;
    if (!result || !rest.length) return undefined;
    const [rival] = this.rivals(owner)(link);
    return rival ? describeRival(rival, link) : this.toAdding(rest, schema.type(result));
  }

  /**
   * A record's own `id` changes its data ID wherever the set is spread, so this one edit has to reach
   * every selection of those links. Several edits would not do, since one can be dropped later.
   */
  private toIdentifying({ node }: SelectionSet): string | undefined {
    const gainsID = (site: Site): boolean =>
      this.setsAt(site).some((set) => set.node === node && !set.isConditional);
    for (const { source, path } of this.sitesWith(node)) {
      const link = path.at(-1);
      if (!source || !link) continue;
      const rival = this.rivals(source.parent.type)(link).find((site) => !gainsID(site));
      if (rival) return describeRival(rival, link);
    }
    return undefined;
  }

  private findRivals(owner: NamedType, link: string): Site[] {
    const { schema, artifacts, conventions } = this.app;
    const owners = new Set(schema.possibleTypes(owner));
    const mayDiffer = (site: Site, type: NamedType): boolean =>
      needsExplicitID(type)
        ? !site.fieldsOn(type.name).some(({ name, isOptional }) => name === 'id' && !isOptional)
        : artifacts.hasOwnDataIDs && !hasDataID(type, conventions);
    return this.app.fetches
      .filter(
        ({ field, parentTypes }) =>
          field.name === link && parentTypes.some((type) => owners.has(type)),
      )
      .map(({ site }) => site)
      .filter((site) => site.types.some((type) => mayDiffer(site, schema.type(type))));
  }
}

function describeRival({ operation }: Site, link: string): string {
  return `${operation.name} may get another record for \`${link}\`, and would lose its data. Add the key by hand, and select what identifies \`${link}\` everywhere.`;
}
