import { sortBy } from '../collections.js';
import { fail, type Location } from '../diagnostics/diagnostic.js';
import type { Schema } from '../schema/Schema.js';
import { listDepth } from '../schema/typeNodes.js';
import { isID } from '../selection/bind.js';
import type { Position, Scope } from '../selection/walk.js';
import type { IndexModel, KeyFieldModel, ValueType } from './model.js';
import { keyFieldName, keyTypeName, pascalCase, upperFirst, type NameClaims } from './names.js';

/** Makes one index for each distinct key, however many declarations ask for it. */
export class IndexRegistry {
  private readonly byIdentity = new Map<string, IndexModel>();

  constructor(private readonly names: NameClaims) {}

  all(): IndexModel[] {
    return sortBy(this.byIdentity.values(), ({ name }) => name);
  }

  obtain(
    scope: Scope,
    key: readonly KeyFieldModel[],
    location: Location,
    customName?: string,
  ): IndexModel {
    const fieldNames = key.map(({ name }) => name);
    const repeated = fieldNames.find((name, i) => fieldNames.indexOf(name) !== i);
    if (repeated) {
      fail('NAME_COLLISION', {
        message: `Two parts of this key would both be named \`${repeated}\`.`,
        fix: 'Use each field once in a key.',
        location,
      });
    }

    const defaultName = `${upperFirst(scope.name)}By${fieldNames.map(pascalCase).join('And')}`;
    const name = customName ?? defaultName;
    const paths = sortBy(key, (field) => field.name).map(({ path }) => path);
    const identity = JSON.stringify([name === defaultName || name, scope, paths]);
    let index = this.byIdentity.get(identity);
    if (!index) {
      this.names.claim(name, location);
      this.names.claim(keyTypeName(name), location);
      index = { name, typeName: scope.name, types: scope.types, key };
      this.byIdentity.set(identity, index);
    }
    return index;
  }
}

/** The key field for a path that has reached a scalar or an enum. */
export function toKeyField(
  schema: Schema,
  { steps, words, fieldTypes, lists }: Position,
): KeyFieldModel {
  const valueTypes = fieldTypes.map((fieldType) => {
    const { kind, name, enumValues } = schema.type(fieldType);
    let type: ValueType =
      kind === 'enum' ? { kind, values: enumValues.toSorted() } : { kind: 'scalar', name };
    for (let depth = lists + listDepth(fieldType); depth > 0; depth--) {
      type = { kind: 'list', item: type };
    }
    return type;
  });
  return {
    name: keyFieldName(words),
    path: steps,
    isID: fieldTypes.some(isID),
    valueTypes: [...new Map(valueTypes.map((type) => [JSON.stringify(type), type])).values()],
  };
}
