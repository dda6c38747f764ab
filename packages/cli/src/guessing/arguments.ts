/** Which of the result's values an argument stands for. */
import type { InputValueDefinitionNode } from 'graphql/language/index.js';
import type { FieldOnType, NamedType } from '../schema/Schema.js';
import {
  argumentsOf,
  findNamed,
  isID,
  isRequired,
  listDepth,
  nameOf,
  namesOf,
} from '../schema/typeNodes.js';
import { valueOf } from '../schema/values.js';
import { passedTo, type Evidence } from './evidence.js';
import { descriptionOf, leafAt, linksOf, ownPath } from './fields.js';
import { identifies, strengthOf } from './identifiers.js';
import { isIDArgument, otherOwnerOfID, readID } from './ids.js';
import { meansType, phrase } from './names.js';
import type { GuessedArgument } from './suggestion.js';

export interface Meaning extends GuessedArgument {
  /** What a person has to check about this reading. */
  readonly doubt?: string;
}

export function readArgument(
  evidence: Evidence,
  target: FieldOnType,
  record: NamedType,
  node: InputValueDefinitionNode,
): Meaning | undefined {
  const { schema } = evidence;
  const name = node.name.value;
  if (listDepth(node.type)) return undefined;
  if (schema.type(node.type).kind === 'input') return readInput(evidence, target, record, node);

  if (isIDArgument(schema, record, name)) {
    const other = otherOwnerOfID(schema, record, node);
    const doubt = other && `\`${name}\` is described as the ID of a ${other.name}.`;
    return meaning(node, readID(evidence, target, record, node), doubt);
  }
  const own = ownPath(schema, record, name) ?? prefixedPath(evidence, record, name);
  return own ? meaning(node, [own]) : readLink(evidence, target, record, node);
}

function meaning(
  node: InputValueDefinitionNode,
  paths: readonly string[],
  doubt?: string,
): Meaning | undefined {
  if (!paths.length) return undefined;
  const map = paths.join(' | ');
  const ignoresCase =
    /^citext$/i.test(nameOf(node.type)) ||
    /(?<!not |n't )\b(case[- ]insensitive|not case[- ]sensitive)/.test(descriptionOf(node));
  return { node, paths, map: map === node.name.value ? undefined : map, ignoresCase, doubt };
}

/** `slug` for `postSlug`, on a Post. */
function prefixedPath({ schema }: Evidence, record: NamedType, name: string): string | undefined {
  const [, noun, last] = /^(.+) (\w+)$/.exec(phrase(name)) ?? [];
  const isLink = linksOf(schema, record).some((link) => phrase(link.name.value) === noun);
  return noun && last && !isLink && meansType(schema, noun, record)
    ? ownPath(schema, record, last)
    : undefined;
}

/** `owner.login` for `owner` and `ownerLogin`, and `owner.id` for `ownerId`. */
function readLink(
  evidence: Evidence,
  target: FieldOnType,
  record: NamedType,
  node: InputValueDefinitionNode,
): Meaning | undefined {
  const { schema } = evidence;
  const name = phrase(node.name.value);
  for (const link of linksOf(schema, record)) {
    const prefix = phrase(link.name.value);
    if (name !== prefix && !name.startsWith(`${prefix} `)) continue;
    const linked = schema.type(link.type);
    const leaves = [...linked.fields.keys()].filter((leaf) => leafAt(schema, linked, leaf));
    const identifiers = leaves.filter((leaf) => strengthOf(evidence, linked, leaf));
    const candidates =
      name === prefix
        ? identifiers.filter(
            (leaf) => (strengthOf(evidence, linked, leaf) === 'id') === isID(node.type),
          )
        : leaves.filter((leaf) => name === `${prefix} ${phrase(leaf)}`);
    // The first of these that is not empty: the likeliest reading.
    const [leaf, ...others] =
      [
        candidates.filter((each) => descriptionOf(node).includes(` ${each} `)),
        candidates.filter((each) => strengthOf(evidence, linked, each) === 'unique'),
        candidates.filter((each) => identifies(evidence, linked, each)),
        candidates,
      ].find(({ length }) => length) ?? [];
    if (!leaf) continue;
    const [id = leaf] = leaf === 'id' ? readID(evidence, target, linked, node).slice(-1) : [];
    const path = `${link.name.value}.${id}`;
    const isSure =
      !others.length && (name !== prefix || strengthOf(evidence, linked, leaf) !== 'label');
    return meaning(
      node,
      [path],
      isSure ? undefined : `Check that \`${node.name.value}\` means \`${path}\`.`,
    );
  }
  return undefined;
}

/** An input object's required members together, or else any one of its identifiers. */
function readInput(
  evidence: Evidence,
  target: FieldOnType,
  record: NamedType,
  node: InputValueDefinitionNode,
): Meaning | undefined {
  const { schema } = evidence;
  const input = schema.type(node.type);
  const members = [...input.inputFields.values()];
  const required = members.filter(isRequired);
  const keys = required.length
    ? required
    : members
        .filter(({ type }) => schema.type(type).kind !== 'input' && !listDepth(type))
        .filter(({ name }) => identifies(evidence, record, name.value));
  const paths = keys.map((key) =>
    key.name.value === 'id'
      ? readID(evidence, target, record, key).at(-1)
      : leafAt(schema, record, key.name.value) && key.name.value,
  );
  if (!paths.length || !paths.every((path) => path !== undefined)) return undefined;

  const entries = namesOf(keys).map((name, i) =>
    name === paths[i] ? name : `${name}: ${paths[i]}`,
  );
  const map = `{ ${entries.join(required.length ? ', ' : ' } | { ')} }`;
  // Only where the members are alternatives does leaving one out change nothing.
  const areKeys = /Unique/.test(input.name) || findNamed(input.directives, 'oneOf');
  const other = members.find((member) => !keys.includes(member));
  const doubt =
    other && !areKeys
      ? `Check that \`${node.name.value}.${other.name.value}\` never changes which record is found.`
      : undefined;
  return { node, paths, map, doubt };
}

/**
 * For `post(id: ID!, idType: PostIdType)`: the kind of ID that the app passes most, or else a
 * slug.
 */
export function readTypedID(
  evidence: Evidence,
  target: FieldOnType,
  record: NamedType,
): Meaning[] | undefined {
  const { schema } = evidence;
  const args = argumentsOf(target.field);
  const id = findNamed(args, 'id');
  const kind = args.find(({ name }) => /^(id|identifier) (type|kind)$/.test(phrase(name.value)));
  if (!id || !kind) return undefined;

  const used = passedTo(evidence, target, kind.name.value).flatMap((arg) =>
    arg.kind === 'Literal' ? [arg.value] : [],
  );
  // Votes. Each of the app's calls has two, so that it outweighs a slug or the default.
  const favoured = [...used, ...used, 'SLUG', kind.defaultValue && valueOf(kind.defaultValue)];
  const rank = (value: string): number => favoured.filter((each) => each === value).length;
  const [best] = schema
    .type(kind.type)
    .enumValues.flatMap((value) => {
      const path = [...record.fields.keys()].find((name) => phrase(name) === phrase(value));
      const key = path && meaning(id, [path]);
      return key ? { value, key } : [];
    })
    .sort((a, b) => rank(b.value) - rank(a.value));
  return best && [best.key, { node: kind, paths: [], when: best.value }];
}
