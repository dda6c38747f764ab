/** Which types an app can cache in another form, such as a translation or a draft, and by what. */
import { append, unique } from '../collections.js';
import type { Surroundings } from '../model/context.js';
import { coordinateOf } from '../model/declarations.js';
import { isComposite, type NamedType, type Schema } from '../schema/Schema.js';
import { nameOf } from '../schema/typeNodes.js';
import { listOf } from './lists.js';
import { phrase } from './names.js';
import { aspectOfName, variantsIn, type Variant } from './variants.js';

/** The phrases of fields that give a record's translations, beside the record itself. */
export const TRANSLATIONS = /\b(translation|localization|i 18 n)s?\b/;

/** Not `slugLanguage`, which says how to read one argument. */
const LANGUAGE_OF_ALL = /^((accept|content) )?(locale|lang|language|culture)s?( (code|id))?$/;

/** Not `asPreview`, which is about one record, or `status`, which is nearly always a filter. */
const DRAFT_OF_ALL = /^(preview|drafts?|stage|publication (state|status))$/;

const IN_QUERIES = ['QUERY', 'FIELD', 'FRAGMENT_SPREAD', 'INLINE_FRAGMENT'];

export interface OtherForm extends Variant {
  /** The coordinate of the field, or the directive, that takes the argument. */
  readonly source: string;
  /** Whether the record is further below that field than its result. */
  readonly isInherited?: boolean;
}

/** By the name of the type that the source gives, which may be abstract. */
export type OtherForms = ReadonlyMap<string, readonly OtherForm[]>;

export function findOtherForms(surroundings: Surroundings): OtherForms {
  const { schema } = surroundings;
  const forms = new Map<string, OtherForm[]>();
  // By kind, since a lookup can be safe from one kind and not from another.
  const handedDown = new Map<string, [NamedType, OtherForm][]>();
  for (const each of schema.objectFields()) {
    const { owner, field } = each;
    if (!field.arguments?.length || schema.isWriteRoot(owner.name)) continue;
    const result = schema.type(field.type);
    for (const variant of variantsIn(schema, field.arguments)) {
      const list = listOf(surroundings, field);
      // On a list, an argument such as `currency` or `channel` is nearly always a filter.
      if (list && !['language', 'draft'].includes(variant.aspect)) continue;
      const form = { ...variant, source: coordinateOf(each) };
      append(forms, (list?.record ?? result).name, form);
      if (isHandedDown(variant, field.name.value)) {
        append(handedDown, `${variant.aspect} ${variant.isCondition}`, [result, form]);
      }
    }
  }
  for (const sources of handedDown.values()) {
    for (const [{ name, kind }, form] of withAllBelow(schema, sources)) {
      if (kind === 'object') append(forms, name, { ...form, isInherited: true });
    }
  }
  for (const form of formsByDirective(schema)) {
    for (const name of schema.types.keys()) append(forms, name, form);
  }
  return forms;
}

/** Those of the type itself come first, and then those of the types that share records with it. */
export function otherFormsOf(schema: Schema, forms: OtherForms, record: NamedType): OtherForm[] {
  const types = schema.possibleTypes(record);
  const names = [record.name, ...types, ...types.flatMap((name) => schema.abstractTypesOf(name))];
  return unique(names).flatMap((name) => forms.get(name) ?? []);
}

/**
 * Servers hand a field's language, or its preview, down to all that a query selects below it. And
 * the records that a filter picks by their language link to others in that language.
 */
function isHandedDown({ node, isCondition }: Variant, field: string): boolean {
  const names = [node.name.value, nameOf(node.type)].map(phrase);
  if (!isCondition && names.some((name) => DRAFT_OF_ALL.test(name))) return true;
  return LANGUAGE_OF_ALL.test(phrase(node.name.value)) && !TRANSLATIONS.test(phrase(field));
}

function withAllBelow(
  schema: Schema,
  start: readonly [NamedType, OtherForm][],
): Map<NamedType, OtherForm> {
  const reached = new Map(start);
  // A map's iterator visits the entries that are added on the way.
  for (const [type, form] of reached) {
    const below =
      type.kind === 'object'
        ? Array.from(type.fields.values(), (field) => schema.type(field.type))
        : schema.possibleTypes(type).map((name) => schema.type(name));
    for (const next of below) {
      if (isComposite(next) && !reached.has(next)) reached.set(next, form);
    }
  }
  return reached;
}

/** As `@inContext(language:)` and `@locale(code:)` do, a directive in a query can change any record. */
function formsByDirective(schema: Schema): OtherForm[] {
  return [...schema.directives].flatMap(([name, { locations, arguments: args = [] }]) => {
    if (!locations.some(({ value }) => IN_QUERIES.includes(value))) return [];
    const aspect = aspectOfName(name);
    const variants = aspect
      ? args.map((node) => ({ aspect, node, path: node.name.value, isCondition: false }))
      : variantsIn(schema, args);
    return variants.map((variant) => ({ ...variant, source: `@${name}` }));
  });
}
