/**
 * Arguments that choose between forms of one record, such as its language or its draft. The cache
 * holds whichever form was fetched, so a key that leaves such an argument out can find the wrong one.
 */
import type { InputValueDefinitionNode } from 'graphql/language/index.js';
import { unique } from '../collections.js';
import type { NamedType, Schema } from '../schema/Schema.js';
import { listDepth, nameOf } from '../schema/typeNodes.js';
import { EQUALITIES, isFilter, isPaging } from './lists.js';
import { phrase } from './names.js';

const LANGUAGE = /\b(locales?|lang|languages?|culture|translation)\b/;
const DRAFT = /\b(stage|preview|drafts?|publication)\b/;
const OTHER = /^(version|revision|as of|channel|currency|market|region|site|tenant)( (id|code))?$/;
const LANGUAGE_TYPE = /^(Locale|Language)(Code)?(Enum)?$/;
const DRAFT_VALUE = /^(\w*(status|state)_)?(drafts?|preview|unpublished)$/i;
const OPERATORS = [...EQUALITIES, 'in', '_in'];

/** An argument, or a member of one, that can ask for another form. */
export interface Variant {
  /** `language`, `draft`, or a word such as `channel`. */
  readonly aspect: string;
  readonly node: InputValueDefinitionNode;
  /** Dotted, such as `options.locale`. */
  readonly path: string;
  /** Whether it is a filter's condition, which picks among records and changes none. */
  readonly isCondition: boolean;
}

export function aspectOfName(name: string): string | undefined {
  const words = phrase(name);
  if (LANGUAGE.test(words)) return 'language';
  return DRAFT.test(words) ? 'draft' : OTHER.exec(words)?.[1];
}

/** By the argument's name, or by its type, as in `in: Locale` and `status: DRAFT`. */
export function aspectOf(
  schema: Schema,
  { name, type }: InputValueDefinitionNode,
): string | undefined {
  const named = aspectOfName(name.value);
  if (named) return named;
  if (LANGUAGE_TYPE.test(nameOf(type))) return 'language';
  return schema.type(type).enumValues.some((value) => DRAFT_VALUE.test(value))
    ? 'draft'
    : undefined;
}

/** Among some arguments and the members of their input objects, the outermost first. */
export function variantsIn(schema: Schema, args: readonly InputValueDefinitionNode[]): Variant[] {
  const variants: Variant[] = [];
  const visited = new Set<NamedType>();
  const queue = args.map((node) => ({ node, path: node.name.value }));
  for (const { node, path } of queue) {
    if (isPaging(node)) continue;
    const aspect = aspectOf(schema, node);
    const input = schema.type(node.type);
    // A list of states, as in `statuses: [DRAFT, LIVE]`, is a filter too.
    const isCondition = listDepth(node.type) > 0 && !aspectOfName(node.name.value);
    if (aspect) variants.push({ aspect, node, path, isCondition });
    else if (isFilter(node)) variants.push(...conditionsIn(schema, input, path));
    else if (!visited.has(input)) {
      visited.add(input);
      for (const [name, member] of input.inputFields) {
        queue.push({ node: member, path: `${path}.${name}` });
      }
    }
  }
  return variants;
}

/** A filter's deeper members are about other records, so only its own count. */
function conditionsIn(schema: Schema, filter: NamedType, path: string): Variant[] {
  return [...filter.inputFields].flatMap(([name, member]) => {
    const { inputFields } = schema.type(member.type);
    const aspect = [member, ...OPERATORS.flatMap((each) => inputFields.get(each) ?? [])]
      .map((node) => aspectOf(schema, node))
      .find(Boolean);
    return aspect ? { aspect, node: member, path: `${path}.${name}`, isCondition: true } : [];
  });
}

export function harmOf(variants: readonly Variant[]): string {
  const harms = variants.map(({ aspect }) =>
    aspect === 'draft' ? 'a draft' : `another ${aspect === 'language' ? aspect : 'variant'}`,
  );
  return unique(harms).join(', or ');
}
