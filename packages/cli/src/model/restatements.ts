/** Checks lookups.graphql against the schema that it restates. */
import {
  Kind,
  print,
  type ASTNode,
  type DefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  type InterfaceTypeExtensionNode,
  type ObjectTypeExtensionNode,
} from 'graphql/language/index.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import { suggest } from '../diagnostics/suggest.js';
import { kindOf, type NamedType, type Schema } from '../schema/Schema.js';
import { argumentsOf, findNamed, isNonNull, isRequired, namesOf } from '../schema/typeNodes.js';
import { valueOf } from '../schema/values.js';

type Extension = ObjectTypeExtensionNode | InterfaceTypeExtensionNode;

/** Gives `undefined` for definitions that are there only to please an editor. */
export function asExtension(node: DefinitionNode): Extension | undefined {
  if (node.kind === Kind.OBJECT_TYPE_EXTENSION || node.kind === Kind.INTERFACE_TYPE_EXTENSION) {
    return node;
  }
  if (node.kind === Kind.DIRECTIVE_DEFINITION || node.kind === Kind.SCALAR_TYPE_DEFINITION) {
    return undefined;
  }
  fail('RESTATEMENT_INVALID', {
    message: 'This file can only extend the object types and interfaces of the schema.',
    fix: 'Begin the block with `extend type` or `extend interface`.',
    location: locateNode(node),
  });
}

export function restatedType(schema: Schema, extension: Extension): NamedType {
  const name = extension.name.value;
  const type = schema.types.get(name);
  if (!type) {
    const fix =
      name === 'Query'
        ? `The query type is \`${schema.roots.query}\`.`
        : suggest(name, schema.types.keys(), 'Correct or remove the block.');
    mismatch(extension.name, undefined, `The schema has no type \`${name}\`.`, fix);
  }
  if (type.kind !== kindOf(extension)) {
    mismatch(
      extension.name,
      type.nodes[0]?.name,
      `\`${name}\` is of the kind ${type.kind}, not ${kindOf(extension)}.`,
      'Use `extend type` for an object type, and `extend interface` for an interface.',
    );
  }
  return type;
}

/** The schema's own definition of a restated field. */
export function restatedField(
  schema: Schema,
  owner: NamedType,
  restated: FieldDefinitionNode,
): FieldDefinitionNode {
  const name = restated.name.value;
  const field = owner.fields.get(name);
  if (!field && schema.hasResolver(owner.name, name)) {
    mismatch(
      restated.name,
      undefined,
      `\`${owner.name}.${name}\` is a Relay resolver, and Relay never asks a handler for one.`,
      'Remove it from this file.',
    );
  }
  if (!field) {
    mismatch(
      restated.name,
      owner.nodes[0]?.name,
      `\`${owner.name}\` has no field \`${name}\`.`,
      findNamed(restated.directives, 'lookupAll')
        ? "A @lookupAll field is the client's own, so declare it in one of Relay's `schemaExtensions`."
        : suggest(name, owner.fields.keys(), 'Restate a field that exists, or remove this one.'),
    );
  }
  requireSameType(restated, field);
  for (const arg of argumentsOf(restated)) {
    const argName = arg.name.value;
    const original = findNamed(field.arguments, argName);
    if (!original) {
      mismatch(
        arg.name,
        field.name,
        `\`${owner.name}.${name}\` has no argument \`${argName}\`.`,
        suggest(argName, namesOf(field.arguments), 'Correct or remove it.'),
      );
    }
    if (!isMadeRequired(arg, original)) requireSameType(arg, original);
    if (arg.defaultValue && defaultOf(arg) !== defaultOf(original)) {
      mismatch(
        arg.defaultValue,
        original,
        `The schema gives \`${argName}\` ${original.defaultValue ? 'another' : 'no'} default.`,
        "Remove this default. The schema's is the one that counts.",
      );
    }
  }
  const missing = argumentsOf(field).find(
    (arg) => isRequired(arg) && !findNamed(restated.arguments, arg.name.value),
  );
  if (missing) {
    mismatch(
      restated.name,
      missing,
      `The required argument \`${missing.name.value}\` is left out.`,
      `Add \`${missing.name.value}: ${print(missing.type)}\`.`,
    );
  }
  return field;
}

/** The schema's field, with the arguments that a restatement made required. */
export function withRequiredArguments(
  field: FieldDefinitionNode,
  restated: FieldDefinitionNode,
): FieldDefinitionNode {
  const args = argumentsOf(field).map((original) => {
    const arg = findNamed(restated.arguments, original.name.value);
    return arg && isMadeRequired(arg, original) ? arg : original;
  });
  return { ...field, arguments: args };
}

function isMadeRequired(
  arg: InputValueDefinitionNode,
  original: InputValueDefinitionNode,
): boolean {
  return (
    isNonNull(arg.type) &&
    !isNonNull(original.type) &&
    print(arg.type) === `${print(original.type)}!`
  );
}

export function defaultOf({ defaultValue }: InputValueDefinitionNode): string | undefined {
  return defaultValue && JSON.stringify(valueOf(defaultValue));
}

function requireSameType<Node extends FieldDefinitionNode | InputValueDefinitionNode>(
  restated: Node,
  original: Node,
): void {
  const expected = print(original.type);
  if (print(restated.type) !== expected) {
    mismatch(
      restated.type,
      original.type,
      `In the schema, the type of \`${original.name.value}\` is \`${expected}\`.`,
      `Change this to \`${expected}\`.`,
    );
  }
}

function mismatch(
  node: ASTNode,
  original: ASTNode | undefined,
  message: string,
  fix: string,
): never {
  fail('RESTATEMENT_MISMATCH', {
    message,
    fix,
    location: locateNode(node),
    related: original && { message: 'The schema has:', location: locateNode(original) },
  });
}
