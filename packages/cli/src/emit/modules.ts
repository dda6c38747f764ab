/** The model as module text. */
import type { ModuleFormat, Project } from '../config/project.js';
import type { Model } from '../model/model.js';
import { keyTypeName, lookupIdentifier } from '../model/names.js';
import { handlerModule } from './handlerModule.js';
import { indexModule } from './indexModule.js';
import { handlerStem, indexStem, type Module, type Separator } from './layout.js';
import { printNames } from './literal.js';
import { ModuleBuilder } from './ModuleBuilder.js';

/** Each module comes after all that it imports. */
export function emitModules(model: Model, project: Project, separator: Separator): Module[] {
  return [
    ...model.indexes.map((index) => indexModule(index, project)),
    ...model.lookups.map((lookup) => handlerModule(lookup, project.format, separator)),
    entryModule(model, project.format, separator),
  ];
}

function entryModule(model: Model, format: ModuleFormat, separator: Separator): Module {
  const module = new ModuleBuilder(format);
  const indexes = model.indexes.map(({ name }) => name);
  const lookups = model.lookups.map(({ name }) => name);

  module.importRuntime(['createHandlers']);
  module.importRuntimeType('Lookup');
  for (const name of lookups) {
    module.importSibling(lookupIdentifier(name), `./${handlerStem(name, separator)}`);
  }
  for (const name of indexes) module.importSibling(name, `./${indexStem(name)}`);

  module.reexport(indexes);
  for (const name of indexes) module.reexportType(keyTypeName(name), `./${indexStem(name)}`);
  module.addConstant({
    name: 'lookups',
    type: 'Lookup[]',
    isPrivate: true,
    value: printNames(lookups.map(lookupIdentifier), 'const lookups: Lookup[] = '.length),
  });
  module.addConstant({
    name: 'indexes',
    doc: 'For IndexedStore: the indexes, and the lookup fields whose links it watches.',
    value: printNames([...indexes, '...lookups'], 'export const indexes = '.length),
  });
  module.addConstant({
    name: 'missingFieldHandlers',
    doc: 'For the Relay environment.',
    value: 'createHandlers(lookups)',
  });
  return module.finish('index');
}
