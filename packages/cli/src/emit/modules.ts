/** The model as module text. */
import { CodeBlockWriter } from 'ts-morph';
import { unique } from '../collections.js';
import type { ModuleFormat } from '../config/project.js';
import type { IndexModel, LookupModel, Model } from '../model/model.js';
import { keyTypeName, lookupIdentifier } from '../model/names.js';
import type { Module } from './layout.js';
import { Invocation, printExpanded, printLiteral, Reference } from './literal.js';
import { ModuleBuilder } from './ModuleBuilder.js';
import { printValueTypes } from './types.js';

/** The entry module comes last, so that all it imports is written before it. */
export function emitModules(model: Model, format: ModuleFormat): Module[] {
  const start = (): ModuleBuilder =>
    new ModuleBuilder(new CodeBlockWriter({ indentNumberOfSpaces: 2 }), format);
  return [
    ...model.indexes.map((index) => indexModule(start(), index, format)),
    ...model.lookups.map((lookup) => handlerModule(start(), lookup)),
    entryModule(start(), model),
  ];
}

function indexModule(
  module: ModuleBuilder,
  { name, types, key }: IndexModel,
  format: ModuleFormat,
): Module {
  module.importRuntimeType('Index');
  module.exportInterface(
    keyTypeName(name),
    key.map(({ name, valueTypes }) => ({
      name,
      type: printValueTypes(valueTypes, format),
      doc: valueTypes[0]?.kind === 'parent' ? 'The data ID of the linked record.' : undefined,
    })),
  );
  module.addConstant({
    name,
    type: `Index<${keyTypeName(name)}>`,
    value: printExpanded({
      name,
      types,
      key: key.map(({ name, path, isID }) => ({ name, path, isID: isID || undefined })),
    }),
  });
  return module.finish(`indexes/${name}`);
}

function handlerModule(module: ModuleBuilder, lookup: LookupModel): Module {
  const shape = lookup.filter?.connection;
  if (shape) module.importRuntime('defineConnection');
  module.importRuntimeType('Lookup');
  for (const name of unique(lookup.keys.map(({ index }) => index.name)).sort()) {
    module.importSibling(name, `../indexes/${name}`);
  }
  const filter = shape
    ? { ...lookup.filter, connection: new Invocation('defineConnection', shape) }
    : lookup.filter;
  const keys = lookup.keys.map((key) => ({ ...key, index: new Reference(key.index.name) }));
  module.addConstant({
    name: lookupIdentifier(lookup.name),
    type: 'Lookup',
    value: printExpanded({ ...lookup, keys, filter }),
  });
  return module.finish(`handlers/${lookup.name}`);
}

function entryModule(module: ModuleBuilder, model: Model): Module {
  const indexes = model.indexes.map(({ name }) => name);
  const lookups = model.lookups.map(({ name }) => name);
  const list = (names: readonly string[], column: number): string =>
    printLiteral(
      names.map((name) => new Reference(name)),
      column,
    );

  module.importRuntime('createHandlers');
  module.importRuntimeType('Lookup');
  for (const name of lookups) module.importSibling(lookupIdentifier(name), `./handlers/${name}`);
  for (const name of indexes) module.importSibling(name, `./indexes/${name}`);

  module.reexport(indexes);
  for (const name of indexes) module.reexportType(keyTypeName(name), `./indexes/${name}`);
  module.addConstant({
    name: 'lookups',
    type: 'Lookup[]',
    isPrivate: true,
    value: list(lookups.map(lookupIdentifier), 'const lookups: Lookup[] = '.length),
  });
  module.addConstant({
    name: 'indexes',
    doc: 'For IndexedStore: the indexes, and the lookup fields whose links it watches.',
    value: list([...indexes, '...lookups'], 'export const indexes = '.length),
  });
  module.addConstant({
    name: 'missingFieldHandlers',
    doc: 'For the Relay environment.',
    value: 'createHandlers(lookups)',
  });
  return module.finish('index');
}
