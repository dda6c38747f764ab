/** What the names of fields and types say about each other. */
import type { FieldDefinitionNode } from 'graphql/language/index.js';
import { upperFirst } from '../model/names.js';
import { isComposite, type NamedType, type Schema } from '../schema/Schema.js';

const ABBREVIATIONS = new Map([
  ['app', 'application'],
  ['config', 'configuration'],
  ['doc', 'document'],
  ['env', 'environment'],
  ['org', 'organization'],
  ['repo', 'repository'],
]);

/** Endings of a type's name that do not change what it is about. */
const TYPE_ENDING = /( (core|entity|interface|model|node|object|type))+$/;

/** `userByEmail` and `user_by_email` both give `user by email`. */
export function phrase(name: string): string {
  const words = name.match(/[A-Z]+s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
  return words.join(' ').toLowerCase();
}

/** What a field says that it finds: `user` for `getUser`, `userByEmail` and `user_by_pk`. */
function subjectOf({ name }: FieldDefinitionNode): string {
  return phrase(name.value)
    .replace(/^(get|find|fetch|lookup)( unique| one)? /, '')
    .replace(/(^| )by .*$/, '');
}

/** Whether a phrase means a type, as `pool` means WorkerPool unless there is a Pool too. */
export function meansType(schema: Schema, noun: string, type: NamedType): boolean {
  const spelt = (text: string): string =>
    text.replace(/\w+/g, (word) => ABBREVIATIONS.get(word) ?? word);
  const [wanted, whole] = [spelt(noun), spelt(phrase(type.name))];
  if (wanted.replaceAll(' ', '') === whole.replaceAll(' ', '')) return true;
  const other = typeCalled(schema, noun);
  if (other) return schema.overlap(other, type);
  return [whole, whole.replace(TYPE_ENDING, '')].some((name) => ` ${name}`.endsWith(` ${wanted}`));
}

export function typeCalled(schema: Schema, noun: string): NamedType | undefined {
  const words = noun.split(' ');
  return [words.map(upperFirst).join(''), words.join('_'), `${words.join('_')}s`]
    .map((name) => schema.type(name))
    .find(isComposite);
}

/** As `post` and `postBySlug` are, and `latestPost` is not. */
export function isNamedAfter(
  schema: Schema,
  field: FieldDefinitionNode,
  record: NamedType,
): boolean {
  const subject = subjectOf(field);
  return !subject || meansType(schema, subject, record);
}

/** Whether what follows `By` is the key. It is not in `postByAuthor(id:)`. */
export function goesBy({ name }: FieldDefinitionNode, key: readonly string[]): boolean {
  const known = [
    'and',
    'or',
    'id',
    'pk',
    'unique',
    ...key.flatMap((each) => phrase(each).split(' ')),
  ];
  const words = /\bby (.+)/.exec(phrase(name.value))?.[1]?.split(' ') ?? [];
  return words.every((word) => known.includes(word));
}

/** As `posts`, `allPosts` and `postCollection` do, and `starredPosts` does not. */
export function listsAll(schema: Schema, field: FieldDefinitionNode, record: NamedType): boolean {
  const plural = phrase(field.name.value)
    .replace(/^(all|get|list) /, '')
    .replace(/ (collection|connection|list)$/, '');
  const singulars = [
    plural,
    plural.replace(/s$/, ''),
    plural.replace(/es$/, ''),
    plural.replace(/ies$/, 'y'),
    plural.replace(/people$/, 'person'),
  ];
  return singulars.some((noun) => meansType(schema, noun, record));
}

/** `customer` for `customerId` and `customer_id`. */
export function stemOfID(name: string): string | undefined {
  return /^(.+) id$/.exec(phrase(name))?.[1];
}

/** For a sentence: `a`, `b` and `c`. */
export function quoted(names: readonly string[], conjunction = 'and'): string {
  const all = names.map((name) => `\`${name}\``);
  return [all.slice(0, -1).join(', '), all.at(-1)].filter(Boolean).join(` ${conjunction} `);
}
