/** What can be told about a field's arguments before its variables have values. */
import { uniqueByValue } from '../collections.js';
import { isObject } from '../config/Settings.js';
import type { Argument, Reader, Selection } from './ast.js';

/** By name, what some variables stand for. */
export type Scope = ReadonlyMap<string, Argument>;

/** The variables of an operation that always have a value: required, or with a default. */
export type SetVariables = ReadonlySet<string>;

export function bindVariables(
  args: readonly Argument[] | null | undefined,
  scope: Scope,
): Argument[] {
  return (args ?? []).map((arg) => {
    if (arg.kind === 'ObjectValue') return { ...arg, fields: bindVariables(arg.fields, scope) };
    const bound = arg.kind === 'Variable' && scope.get(arg.variableName);
    return bound ? { ...bound, name: arg.name } : arg;
  });
}

/** What the variables in a fragment stand for, where a spread gives it some arguments. */
export function scopeOf(
  { argumentDefinitions = [] }: Reader,
  args: readonly Argument[],
  outer: Scope = new Map(),
): Scope {
  const defaults = argumentDefinitions
    .filter(({ kind }) => kind === 'LocalArgument')
    .map(({ name, defaultValue }): Argument => ({ kind: 'Literal', name, value: defaultValue }));
  return new Map([...outer.values(), ...defaults, ...args].map((arg) => [arg.name, arg]));
}

/** Whether a constant makes `@include` or `@skip` leave a selection out. */
export function isExcluded({ condition = '', passingValue }: Selection, scope: Scope): boolean {
  const value = scope.get(condition);
  return value?.kind === 'Literal' && Boolean(value.value) !== passingValue;
}

/** The members of an input object, which relay-compiler writes as one literal where it can. */
function membersOf(arg: Argument): readonly Argument[] | undefined {
  if (arg.kind === 'ObjectValue') return arg.fields;
  if (arg.kind !== 'Literal' || !isObject(arg.value)) return undefined;
  return Object.entries(arg.value).map(([name, value]) => ({ kind: 'Literal', name, value }));
}

function isNull(arg: Argument): boolean {
  return arg.kind === 'Literal' && arg.value == null;
}

/** `maybe` is a value inside a variable that the source does not show. */
export type Presence = 'given' | 'maybe' | 'absent';

/** Whether a call passes a value at a path such as `filter.name.eq`. */
export function presenceOf(args: readonly Argument[], dottedPath: string): Presence {
  const [name, ...rest] = dottedPath.split('.');
  const arg = args.find((each) => each.name === name);
  if (!arg || isNull(arg)) return 'absent';
  if (!rest.length) return 'given';
  const members = membersOf(arg);
  return members ? presenceOf(members, rest.join('.')) : 'maybe';
}

/** Whether a query's call of a field can have the same storage key as a cached call. */
export function canBeSame(
  wanted: readonly Argument[],
  cached: readonly Argument[],
  variables?: SetVariables,
): boolean {
  // Relay leaves a null argument out of the storage key.
  return (
    cached.every((arg) => named(wanted, arg) ?? mayBeNull(arg)) &&
    wanted.every((arg) => {
      const other = named(cached, arg);
      return other ? canBeEqual(arg, other) : mayBeNull(arg, variables);
    })
  );
}

/** A null inside an input object stays in the storage key, so two objects need the same members. */
function canBeEqual(a: Argument, b: Argument): boolean {
  if (a.kind === 'Literal' && b.kind === 'Literal') return isSame(a.value, b.value);
  const [ours, theirs] = [membersOf(a), membersOf(b)];
  if (!ours || !theirs) return true;
  return (
    ours.length === theirs.length &&
    ours.every((member) => {
      const other = named(theirs, member);
      return !!other && canBeEqual(member, other);
    })
  );
}

function named(args: readonly Argument[], { name }: Argument): Argument | undefined {
  return args.find((arg) => arg.name === name);
}

function mayBeNull(arg: Argument, variables?: SetVariables): boolean {
  return arg.kind === 'Variable' ? !variables?.has(arg.variableName) : isNull(arg);
}

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** A value that every call sets. It is `undefined` if it is in a variable. */
export interface Setting {
  readonly path: string;
  readonly value: unknown;
}

export function settingsOf(
  args: readonly Argument[],
  variables: SetVariables,
  prefix = '',
): Setting[] {
  return args.flatMap((arg): Setting[] => {
    const path = prefix + arg.name;
    const members = membersOf(arg);
    if (members) return settingsOf(members, variables, `${path}.`);
    if (arg.kind === 'Literal') return [{ path, value: arg.value }];
    return mayBeNull(arg, variables) ? [] : [{ path, value: undefined }];
  });
}

/** What several places pass, as one object. Where they differ, a member is a variable. */
export function mergeVariables(objects: readonly (readonly Argument[])[], prefix = ''): Argument[] {
  const byName = Map.groupBy(objects.flat(), ({ name }) => name);
  return Array.from(byName, ([name, members]): Argument => {
    const inner = members.flatMap((each) => (each.kind === 'ObjectValue' ? [each.fields] : []));
    if (inner.length === members.length) {
      return { kind: 'ObjectValue', name, fields: mergeVariables(inner, `${prefix}${name}.`) };
    }
    const [first, other] = uniqueByValue(members);
    const isAgreed = first && !other && members.length === objects.length;
    return isAgreed ? first : { kind: 'Variable', name, variableName: prefix + name };
  });
}
