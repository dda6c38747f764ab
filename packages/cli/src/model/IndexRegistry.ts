import { posix } from 'node:path';
import { append, sortBy, uniqueByValue } from '../collections.js';
import { fail, type Location, type Reporter } from '../diagnostics/diagnostic.js';
import type { Scope } from '../selection/walk.js';
import type { Comparison, IndexModel, KeyFieldModel } from './model.js';
import { keyTypeName, pascalCase, upperFirst, type NameClaims } from './names.js';

/** Lookups hold the index itself, which is settled only when all of them are known. */
type OpenIndex = { -readonly [Member in keyof IndexModel]: IndexModel[Member] };

interface Entry {
  readonly index: OpenIndex;
  readonly location: Location;
  /** The same for indexes that differ only in how they compare. */
  readonly family: string;
}

/** Makes one index for each distinct key, however many declarations ask for it. */
export class IndexRegistry {
  private readonly byIdentity = new Map<string, Entry>();

  constructor(private readonly names: NameClaims) {}

  obtain(
    scope: Scope,
    key: readonly KeyFieldModel[],
    location: Location,
    customName?: string,
  ): IndexModel {
    refuseRepeatedNames(key, location);
    const defaultName = `${upperFirst(scope.name)}By${key.map(({ name }) => pascalCase(name)).join('And')}`;
    const name = customName ?? defaultName;
    const sorted = sortBy(key, (field) => field.name);
    const family = JSON.stringify([name === defaultName || name, scope, sorted.map((f) => f.path)]);
    const identity = JSON.stringify([family, sorted.map(({ compare }) => identityOf(compare))]);

    const known = this.byIdentity.get(identity)?.index;
    if (known) {
      known.key = known.key.map((field) => widen(field, key));
      return known;
    }
    const index = { name, typeName: scope.name, types: scope.types, key };
    if (!isCompared(index)) this.claim(name, location);
    this.byIdentity.set(identity, { index, location, family });
    return index;
  }

  /** All the indexes. One that compares says how in its name, if another has the same key. */
  finish(reporter: Reporter): IndexModel[] {
    const entries = [...this.byIdentity.values()];
    const families = new Map<string, IndexModel[]>();
    for (const { family, index } of entries) append(families, family, index);
    for (const { index, location, family } of entries.filter((each) => isCompared(each.index))) {
      if (families.get(family)?.some((other) => other !== index)) index.name += suffixOf(index);
      reporter.attempt(() => this.claim(index.name, location));
    }
    return sortBy(
      entries.map(({ index }) => index),
      ({ name }) => name,
    );
  }

  private claim(name: string, location: Location): void {
    this.names.claim(name, location);
    this.names.claim(keyTypeName(name), location);
  }
}

function refuseRepeatedNames(key: readonly KeyFieldModel[], location: Location): void {
  const repeated = key.find(({ name }, i) => key.findIndex((other) => other.name === name) !== i);
  if (repeated) {
    fail('NAME_COLLISION', {
      message: `Two parts of this key would both be named \`${repeated.name}\`.`,
      fix: 'Use each field once in a key.',
      location,
    });
  }
}

/** Two lookups can compare one field with arguments of different types. */
function widen(field: KeyFieldModel, key: readonly KeyFieldModel[]): KeyFieldModel {
  const other = key.find(({ name }) => name === field.name) ?? field;
  return {
    ...field,
    isID: field.isID || other.isID,
    valueTypes: uniqueByValue([...field.valueTypes, ...other.valueTypes]),
  };
}

function identityOf(compare: Comparison | undefined): string | undefined {
  return typeof compare === 'object' ? `${posix.normalize(compare.file)}#${compare.name}` : compare;
}

function isCompared({ key }: IndexModel): boolean {
  return key.some(({ compare }) => compare);
}

/** `IgnoringCase` or `UsingRowID`. In a key of several fields, it goes on with `OnLogin`. */
function suffixOf({ key }: IndexModel): string {
  const suffixes = key.map(({ name, compare }) => {
    if (!compare) return '';
    const how = compare === 'ignoreCase' ? 'IgnoringCase' : `Using${pascalCase(compare.name)}`;
    return key.length > 1 ? `${how}On${pascalCase(name)}` : how;
  });
  return suffixes.join('');
}
