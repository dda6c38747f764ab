/** Gathers what the schema and lookups.graphql declare. */
import type { ConstDirectiveNode, FieldDefinitionNode } from 'graphql/language/index.js';
import { fail, type Code, type Reporter } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import type { Documents } from '../schema/load.js';
import type { FieldOnType, NamedType } from '../schema/Schema.js';
import { argumentsOf, findNamed, namesOf } from '../schema/typeNodes.js';
import {
  coordinateOf,
  KINDS,
  type ArgumentDeclaration,
  type Declarations,
  type IndexDeclaration,
  type LookupDeclaration,
} from './declarations.js';
import { DirectiveReader, stringArgument } from './directives.js';
import { asExtension, restatedField, restatedType } from './restatements.js';

/** The code for each directive that means nothing on a field that is no lookup. */
const STRAY_CODES: Readonly<Record<string, Code>> = {
  is: 'IS_INVALID_USAGE',
  lookupCompare: 'LOOKUP_COMPARE_INVALID',
  lookupWhen: 'LOOKUP_WHEN_INVALID',
  lookupScope: 'LOOKUP_SCOPE_INVALID',
};

export function collectDeclarations(documents: Documents, reporter: Reporter): Declarations {
  const declarations: Declarations = { lookups: new Map(), indexes: [] };
  collectRestated(documents, reporter, declarations);

  const reader = new DirectiveReader(documents, reporter, 'schema');
  for (const owner of documents.schema.types.values()) {
    for (const node of owner.nodes) {
      if (reader.hasOwn(node)) declarations.indexes.push(...indexesOn(owner, reader.read(node)));
    }
    for (const field of owner.fields.values()) {
      if (!reader.hasOwn(field) && !field.arguments?.some((arg) => reader.hasOwn(arg))) continue;
      const coordinate = coordinateOf({ owner, field });
      if (declarations.lookups.has(coordinate)) continue;
      const declaration = reporter.attempt(() => declare({ owner, field }, field, reader));
      if (declaration) declarations.lookups.set(coordinate, declaration);
    }
  }
  return declarations;
}

function collectRestated(
  documents: Documents,
  reporter: Reporter,
  declarations: Declarations,
): void {
  const reader = new DirectiveReader(documents, reporter, 'lookups');
  const seen = new Map<string, FieldDefinitionNode>();
  for (const definition of documents.restatements) {
    const extension = reporter.attempt(() => asExtension(definition));
    const owner = extension && reporter.attempt(() => restatedType(documents.schema, extension));
    if (!owner) continue;
    declarations.indexes.push(...indexesOn(owner, reader.read(extension)));

    for (const written of extension.fields ?? []) {
      const coordinate = coordinateOf({ owner, field: written });
      const earlier = seen.get(coordinate);
      seen.set(coordinate, written);
      if (earlier) {
        reporter.report('RESTATEMENT_INVALID', {
          message: `\`${coordinate}\` is restated twice.`,
          fix: 'Remove one.',
          location: locateNode(written.name),
          related: { message: 'It also stands here:', location: locateNode(earlier.name) },
        });
      }
      const declaration = reporter.attempt(() => {
        const field = restatedField(documents.schema, owner, written);
        return declare({ owner, field }, written, reader);
      });
      declarations.lookups.set(coordinate, declaration);
    }
  }
}

function indexesOn(owner: NamedType, directives: ConstDirectiveNode[] = []): IndexDeclaration[] {
  return directives.flatMap((directive) => {
    const fields = stringArgument(directive, 'fields');
    return fields ? { owner, fields, name: stringArgument(directive, 'name') } : [];
  });
}

function declare(
  target: FieldOnType,
  written: FieldDefinitionNode,
  reader: DirectiveReader,
): LookupDeclaration | undefined {
  const directives = reader.read(written);
  const argDirectives = argumentsOf(written).map((arg) => reader.read(arg));
  if (!directives || argDirectives.includes(undefined)) return undefined;

  const [kind, second] = KINDS.filter((each) => findNamed(directives, each));
  const scope = findNamed(directives, 'lookupScope');
  const coordinate = coordinateOf(target);
  if (second) {
    fail('LOOKUP_CONFLICT', {
      message: `\`${coordinate}\` has both @${kind} and @${second}.`,
      fix: `Keep only the one that fits, most likely @${second}.`,
      location: locateNode(findNamed(directives, second) ?? written),
    });
  }
  const directive = kind && findNamed(directives, kind);
  if (!directive) {
    const stray = argDirectives.flat()[0] ?? scope;
    if (!stray) return undefined;
    fail(STRAY_CODES[stray.name.value] ?? 'DIRECTIVE_INVALID', {
      message: `@${stray.name.value} is for lookups, and \`${coordinate}\` is not one.`,
      fix: 'Add @lookup, @lookupBatch or @lookupFilter to the field.',
      location: locateNode(stray),
    });
  }
  const args = new Map(
    namesOf(written.arguments).map((name, i) => [name, declareArgument(argDirectives[i])]),
  );
  return { ...target, kind, directive, written, args, scope };
}

function declareArgument(directives: ConstDirectiveNode[] | undefined): ArgumentDeclaration {
  return {
    map: stringArgument(findNamed(directives, 'is'), 'field'),
    compare: stringArgument(findNamed(directives, 'lookupCompare'), 'by'),
    when: stringArgument(findNamed(directives, 'lookupWhen'), 'equals'),
  };
}
