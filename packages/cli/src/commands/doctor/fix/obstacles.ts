/** Why a key field must not be added at a place. Each reason ends with what the user can do. */
import { hasDataID } from '../../../artifacts/identity.js';
import type { PathStep } from '../../../model/model.js';
import type { NamedType } from '../../../schema/Schema.js';
import type { App } from '../prediction/App.js';
import { fieldNameOf, needsExplicitID } from './printKey.js';

export const NOT_IN_SOURCE =
  'The source is not what relay-compiler last compiled. Run it, and then --fix again.';

export const CONDITIONAL =
  'The records are selected only under a directive such as @include or @defer. Add the key by hand.';

export const UNDER_CATCH =
  'An error in the key would fail the @catch around it. Select the key in a fragment of its own.';

const ESCAPED =
  "relay-compiler files a literal with an escape under another name than the key's. Select the key with a variable for that argument.";

/** For a path that is new to a selection of `owner`. */
export function findObstacle(
  app: App,
  owner: NamedType,
  [step, ...rest]: readonly PathStep[],
): string | undefined {
  const { schema } = app;
  if (!step) return undefined;
  if (typeof step !== 'string') {
    return step.map((type) => findObstacle(app, schema.type(type), rest)).find(Boolean);
  }
  if (step.includes('\\')) return ESCAPED;
  const name = fieldNameOf(step);
  const result = owner.fields.get(name)?.type;
  if (!result || !rest.length) return undefined;
  const rival = findRival(app, owner, name);
  return rival
    ? `${rival} may get another record for \`${name}\`, and would lose its data. Add the key by hand, and select what identifies \`${name}\` everywhere.`
    : findObstacle(app, schema.type(result), rest);
}

/**
 * An operation whose selection of a link would give it another data ID than ours does. Each
 * response would then cut the other's link, under any page that is open.
 */
function findRival(app: App, owner: NamedType, link: string): string | undefined {
  const { schema, artifacts, conventions } = app;
  const owners = schema.possibleTypes(owner);
  const rival = app.outlines
    .flatMap(({ fetches }) => fetches)
    .filter(
      ({ field, parentTypes }) =>
        field.name === link && parentTypes.some((type) => owners.includes(type)),
    )
    .find(({ site }) =>
      site.types.some((name) =>
        needsExplicitID(schema.type(name))
          ? !site.fieldsOn(name).some((field) => field.name === 'id')
          : artifacts.hasOwnDataIDs && !hasDataID(schema.type(name), conventions),
      ),
    );
  return rival?.site.operation.name;
}
