/** What the functions for updaters and the functions for environments share. */
import type { Index, IndexDefinition } from '../definitions.js';
import { coerce, isWhole } from '../indexes/keys.js';
import { findInLayer, type Layer } from '../indexes/layers.js';
import { warnMissingKeyField } from '../development.js';

export const RecordsByType: Index<{ readonly typeName: string }> = {
  name: 'RecordsByType',
  key: [{ name: 'typeName', path: ['__typename'] }],
};

export function search(layer: Layer, index: IndexDefinition, fields: unknown): string[] {
  const key = index.key.map(({ name, isID }) => {
    // The public signatures tie `fields` to the index's key type.
    const value = (fields as Readonly<Record<string, unknown>> | undefined)?.[name];
    if (value === undefined) warnMissingKeyField(index.name, name);
    return coerce(value, isID);
  });
  return isWhole(key) ? findInLayer(layer, index, key) : [];
}
