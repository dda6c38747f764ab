/** Which of the result's values an argument stands for. */
import type { InputValueDefinitionNode } from 'graphql/language/index.js';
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
import { leavesOf } from '../selection/walk.js';
import { passedTo, type Candidate } from './evidence.js';
import { descriptionOf, leafAt, linksOf, ownPath } from './fields.js';
import { identifies, strengthOf } from './identifiers.js';
import { isIDArgument, otherOwnerOfID, readID } from './ids.js';
import { meansType, phrase } from './names.js';
import type { GuessedArgument } from './suggestion.js';

export function readArgument(
  candidate: Candidate,
  node: InputValueDefinitionNode,
): GuessedArgument | undefined {
  const { schema, record } = candidate;
  const name = node.name.value;
  if (listDepth(node.type)) return undefined;
  if (schema.type(node.type).kind === 'input') return readInput(candidate, node);

  if (isIDArgument(candidate, name)) {
    const other = otherOwnerOfID(candidate, node);
    const doubt = other && `\`${name}\` is described as the ID of a ${other.name}.`;
    return meaning(node, readID(candidate, node), doubt);
  }
  const own = ownPath(schema, record, name) ?? prefixedPath(candidate, name);
  return own ? meaning(node, [own]) : readLink(candidate, node);
}

function meaning(
  node: InputValueDefinitionNode,
  paths: readonly string[],
  doubt?: string,
): GuessedArgument | undefined {
  if (!paths.length) return undefined;
  const map = paths.join(' | ');
  const ignoresCase =
    /^citext$/i.test(nameOf(node.type)) ||
    /(?<!not |n't )\b(case[- ]insensitive|not case[- ]sensitive)/.test(descriptionOf(node));
  return { node, paths, map: map === node.name.value ? undefined : map, ignoresCase, doubt };
}

/** `slug` for `postSlug`, on a Post. */
function prefixedPath({ schema, record }: Candidate, name: string): string | undefined {
  const [, noun, last] = /^(.+) (\w+)$/.exec(phrase(name)) ?? [];
  const isLink = linksOf(schema, record).some((link) => phrase(link.name.value) === noun);
  return noun && last && !isLink && meansType(schema, noun, record)
    ? ownPath(schema, record, last)
    : undefined;
}

/** `owner.login` for `owner` and `ownerLogin`, and `owner.id` for `ownerId`. */
function readLink(
  candidate: Candidate,
  node: InputValueDefinitionNode,
): GuessedArgument | undefined {
  const { schema, record } = candidate;
  const name = phrase(node.name.value);
  for (const link of linksOf(schema, record)) {
    const prefix = phrase(link.name.value);
    if (name !== prefix && !name.startsWith(`${prefix} `)) continue;
    const linked = { ...candidate, record: schema.type(link.type) };
    const leaves = namesOf(leavesOf(schema, linked.record)).filter((leaf) => {
      if (name !== prefix) return name === `${prefix} ${phrase(leaf)}`;
      const strength = strengthOf(linked, leaf);
      return strength && (strength === 'id') === isID(node.type);
    });
    // The first of these that is not empty: the likeliest reading.
    const [leaf, ...others] =
      [
        leaves.filter((each) => descriptionOf(node).includes(` ${each} `)),
        leaves.filter((each) => strengthOf(linked, each) === 'unique'),
        leaves.filter((each) => identifies(linked, each)),
        leaves,
      ].find(({ length }) => length) ?? [];
    if (!leaf) continue;
    const path = `${link.name.value}.${pathOfMember(linked, leaf, node) ?? leaf}`;
    const isSure = !others.length && (name !== prefix || identifies(linked, leaf));
    const doubt = isSure ? undefined : `Check that \`${node.name.value}\` means \`${path}\`.`;
    return meaning(node, [path], doubt);
  }
  return undefined;
}

/** The record's value of this name. An `id` may stand for another of its IDs. */
function pathOfMember(
  candidate: Candidate,
  name: string,
  node: InputValueDefinitionNode,
): string | undefined {
  if (name === 'id') return readID(candidate, node).at(-1);
  return leafAt(candidate.schema, candidate.record, name) && name;
}

/** An input object's required members together, or else any one of its identifiers. */
function readInput(
  candidate: Candidate,
  node: InputValueDefinitionNode,
): GuessedArgument | undefined {
  const { schema } = candidate;
  const input = schema.type(node.type);
  const members = [...input.inputFields.values()];
  const required = members.filter(isRequired);
  const keys = required.length
    ? required
    : members
        .filter(({ type }) => schema.type(type).kind !== 'input' && !listDepth(type))
        .filter(({ name }) => identifies(candidate, name.value));
  const paths = keys.map((key) => pathOfMember(candidate, key.name.value, key));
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
  return { node, paths, map, isJoint: required.length > 1, doubt };
}

/** For `post(id: ID!, idType: PostIdType)`: the kind of ID that the app passes most, or a slug. */
export function readTypedID(candidate: Candidate): GuessedArgument[] | undefined {
  const { schema, field, record } = candidate;
  const args = argumentsOf(field);
  const id = findNamed(args, 'id');
  const kind = args.find(({ name }) => /^(id|identifier) (type|kind)$/.test(phrase(name.value)));
  if (!id || !kind) return undefined;

  const used = passedTo(candidate, kind.name.value).flatMap((arg) =>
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
