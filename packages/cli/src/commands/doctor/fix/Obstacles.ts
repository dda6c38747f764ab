/** Why a key field must not be added at a place. Each reason ends with what the user can do. */
import { hasDataID } from '../../../artifacts/identity.js';
import type { Site } from '../../../artifacts/Site.js';
import { memoize } from '../../../collections.js';
import type { PathStep } from '../../../model/model.js';
import type { NamedType } from '../../../schema/Schema.js';
import type { App } from '../prediction/App.js';
import type { Supply } from '../prediction/demands.js';
import { fieldNameOf, needsExplicitID, selectionPathOf } from './printKey.js';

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
  /** The places that the plan is to give an `id`. */
  private readonly gainingID: ReadonlySet<Site>;

  constructor(
    private readonly app: App,
    supplies: readonly Supply[],
  ) {
    this.gainingID = new Set(supplies.filter(lacksID).map(({ site }) => site));
  }

  /** For a path that is new to a selection of `owner`. */
  toAdding([step, ...rest]: readonly PathStep[], owner: NamedType): string | undefined {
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

  /** For a key that has the record's own `id`, which is safe if every selection of the link gains it. */
  toIdentifying(supply: Supply): string | undefined {
    const { source, path } = supply.site;
    const link = path.at(-1);
    if (!source || !link || !lacksID(supply)) return undefined;
    const rival = this.rivals(source.parent.type)(link).find((site) => !this.gainingID.has(site));
    return rival && describeRival(rival, link);
  }

  private findRivals(owner: NamedType, link: string): Site[] {
    const { schema, outlines, artifacts, conventions } = this.app;
    const owners = new Set(schema.possibleTypes(owner));
    const mayDiffer = (site: Site, type: NamedType): boolean =>
      needsExplicitID(type)
        ? !site.fieldsOn(type.name).some(({ name, isOptional }) => name === 'id' && !isOptional)
        : artifacts.hasOwnDataIDs && !hasDataID(type, conventions);
    return outlines
      .flatMap(({ fetches }) => fetches)
      .filter(
        ({ field, parentTypes }) =>
          field.name === link && parentTypes.some((type) => owners.has(type)),
      )
      .map(({ site }) => site)
      .filter((site) => site.types.some((type) => mayDiffer(site, schema.type(type))));
  }
}

function lacksID({ missing }: Supply): boolean {
  return missing.some((field) => selectionPathOf(field)[0] === 'id');
}

function describeRival({ operation }: Site, link: string): string {
  return `${operation.name} may get another record for \`${link}\`, and would lose its data. Add the key by hand, and select what identifies \`${link}\` everywhere.`;
}
