/**
 * What an argument such as `id` or `poolId` stands for, on a record that has several identifiers.
 */
import type { InputValueDefinitionNode } from 'graphql/language/index.js';
import { memoizeWeakly, unique } from '../collections.js';
import { areNodes } from '../model/node.js';
import type { NamedType, Schema } from '../schema/Schema.js';
import { argumentsOf, findNamed, isID, nameOf } from '../schema/typeNodes.js';
import { passedTo, type Candidate } from './evidence.js';
import { descriptionOf, fieldOf, isForeignKey, leafAt, ownPath } from './fields.js';
import { identifies, rowIDOf } from './identifiers.js';
import { meansType, phrase, stemOfID, typeCalled } from './names.js';

/** What servers take in place of an ID. */
const ALIASES = ['slug', 'handle', 'login', 'username', 'email', 'uuid', 'sku', 'key', 'code'];

/** As `id`, and `poolId` for a WorkerPool are, and `ownerId` is not. */
export function isIDArgument({ schema, record }: Candidate, name: string): boolean {
  if (phrase(name) === 'id' && name !== '_id') return true;
  const stem = stemOfID(name);
  return (
    !!stem &&
    !fieldOf(schema, record, name) &&
    !isForeignKey(schema, record, name) &&
    meansType(schema, stem, record)
  );
}

/** The paths that the argument may equal, any one being enough. An ID comes last. */
export function readID(candidate: Candidate, node: InputValueDefinitionNode): string[] {
  const { schema, field, record } = candidate;
  const text = wordsAbout(candidate, node);
  const variables = passedTo(candidate, node.name.value).flatMap((arg) =>
    arg.kind === 'Variable' ? phrase(arg.variableName) : [],
  );
  const available = ALIASES.filter(
    (name) =>
      !findNamed(field.arguments, name) &&
      identifies(candidate, name) &&
      canHold(candidate, name, node),
  );
  const described = available.filter((name) => offers(text, name));
  const passed = available.filter((name) =>
    variables.some((each) => ` ${each}`.endsWith(` ${name}`)),
  );
  const aliases = unique([...described, ...passed]);
  if (described.length && !/\b(id|identifier)\b/.test(text)) return aliases;

  // The ID of a `Node` is opaque text, which no number equals.
  const isOpaque = hasTypedID(schema, record) && areNodes(schema, schema.possibleTypes(record));
  const own = isOpaque && nameOf(node.type) === 'Int' ? undefined : ownPath(schema, record, 'id');
  const row = rowIDOf(schema, record);
  const isRow =
    row &&
    canHold(candidate, row, node) &&
    (!own || (hasTypedID(schema, record) && meansRow(schema, text, node, aliases)));
  const takesBoth = isRow && own && /\bglobal\b.* or | or .*\bglobal\b/.test(text);
  const ids = takesBoth ? [own, row] : [isRow ? row : own];
  return [...aliases, ...ids.filter((path) => path !== undefined)];
}

function meansRow(
  schema: Schema,
  text: string,
  { type }: InputValueDefinitionNode,
  aliases: readonly string[],
): boolean {
  if (/\b(internal|database|row|object) ?id\b/.test(text)) return true;
  if (/\b(global(ly)?|node ?id|relay)\b/.test(text)) return false;
  return aliases.length > 0 || prefersRowIDs(schema) || ['String', 'Int'].includes(nameOf(type));
}

/** A global ID is passed as an `ID`, so a server that mostly takes other types means its rows'. */
const prefersRowIDs = memoizeWeakly((schema: Schema): boolean => {
  const types = [...schema.type(schema.roots.query).fields.values()].flatMap((field) => {
    const record = schema.type(field.type);
    const argument = findNamed(field.arguments, 'id');
    return argument && hasTypedID(schema, record) && rowIDOf(schema, record)
      ? nameOf(argument.type)
      : [];
  });
  return types.filter((name) => ['String', 'Int'].includes(name)).length * 2 > types.length;
});

/** The other type whose ID the description says that an argument is. */
export function otherOwnerOfID(
  { schema, record }: Candidate,
  node: InputValueDefinitionNode,
): NamedType | undefined {
  const text = descriptionOf(node);
  const [, noun] =
    /\b(?:id|identifier) (?:of|for) (?:the |an? )?(\w+)/.exec(text) ??
    /^(?:the |an? )?(\w+?)(?:'s)? id\b/.exec(text) ??
    [];
  if (!noun || phrase(record.name).replaceAll(' ', '').includes(noun)) return undefined;
  return meansType(schema, noun, record) ? undefined : typeCalled(schema, noun);
}

/** Whether its `id` is of the type `ID`, as a global one is. */
function hasTypedID(schema: Schema, record: NamedType): boolean {
  const id = leafAt(schema, record, 'id');
  return !!id && isID(id.type);
}

/** A field's description is about its argument only when it has just the one. */
function wordsAbout({ field }: Candidate, node: InputValueDefinitionNode): string {
  const by = argumentsOf(field).length === 1 && /\bby ([^.]*)/.exec(descriptionOf(field))?.[1];
  return [descriptionOf(node), by].filter(Boolean).join('. ');
}

/**
 * As "a slug or ID", "the ID or URL slug" and "the post's slug" do, and "the ID, not the slug"
 * does not.
 */
function offers(text: string, name: string): boolean {
  if (/\b(not|never|no longer)\b|n't/.test(text)) return false;
  const choice = `\\b${name}( or |/|, (\\w+,? )?or )|(\\bor (\\S+ ){0,2}|/)${name}\\b`;
  const alone = `^(the |an? |its )?(\\w+'s |url )?${name}( of\\b|\\.|$)`;
  return new RegExp(`${choice}|${alone}`).test(text);
}

/** A number is no slug, and the generator does not compare a `String` with an `Int`. */
function canHold(
  { schema, record }: Candidate,
  path: string,
  { type }: InputValueDefinitionNode,
): boolean {
  const field = leafAt(schema, record, path);
  return !!field && [nameOf(field.type), nameOf(type)].sort().join() !== 'Int,String';
}
