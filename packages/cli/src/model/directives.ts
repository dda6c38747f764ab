import {
  Kind,
  print,
  type ASTNode,
  type ConstDirectiveNode,
  type DirectiveDefinitionNode,
  type StringValueNode,
} from 'graphql/language/index.js';
import { intersect } from '../collections.js';
import { fail, type Reporter } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Documents } from '../schema/load.js';
import { findNamed, isRequired, nameOf, namesOf } from '../schema/typeNodes.js';

type Annotated = ASTNode & { readonly directives?: readonly ConstDirectiveNode[] };

/** Picks this tool's directives off a node, and checks them against their definitions. */
export class DirectiveReader {
  constructor(
    private readonly documents: Documents,
    private readonly reporter: Reporter,
    /** In lookups.graphql every directive is meant for this tool. In a schema most are not. */
    private readonly origin: 'schema' | 'lookups',
  ) {}

  /** Gives `undefined`, after reporting why, if any of them is invalid. */
  read(node: Annotated): ConstDirectiveNode[] | undefined {
    const own = (node.directives ?? []).filter((directive) => this.isOwn(directive));
    return this.reporter.attemptAll(own, (directive) => {
      this.check(directive, placeOf(node), own);
      return directive;
    });
  }

  hasOwn({ directives }: Annotated): boolean {
    return directives?.some((directive) => this.isOwn(directive)) ?? false;
  }

  private isOwn({ name }: ConstDirectiveNode): boolean {
    const { vocabulary, schema } = this.documents;
    const ours = vocabulary.directives.get(name.value);
    const theirs = schema.directives.get(name.value);
    if (this.origin === 'lookups') return !!ours || (!theirs && name.value !== 'deprecated');
    return !!ours && (!theirs || isSameDirective(ours, theirs));
  }

  private check(directive: ConstDirectiveNode, place: string, all: ConstDirectiveNode[]): void {
    const name = directive.name.value;
    const reject = (node: ASTNode, message: string, fix: string): never =>
      fail('DIRECTIVE_INVALID', { message, fix, location: locateNode(node) });

    const { directives } = this.documents.vocabulary;
    const definition =
      directives.get(name) ??
      reject(
        directive,
        `There is no directive @${name}.`,
        suggest(name, directives.keys(), 'Correct or remove it.'),
      );
    const usage = `It is defined as: ${print(definition)}`;

    if (!definition.locations.some(({ value }) => value === place)) {
      reject(directive, `@${name} cannot stand here.`, usage);
    }
    if (!definition.repeatable && findNamed(all, name) !== directive) {
      reject(directive, `@${name} is given twice.`, 'Remove one.');
    }
    for (const arg of directive.arguments ?? []) {
      if (!findNamed(definition.arguments, arg.name.value)) {
        reject(arg, `@${name} has no argument \`${arg.name.value}\`.`, usage);
      }
      if (findNamed(directive.arguments, arg.name.value) !== arg) {
        reject(arg, `\`${arg.name.value}\` is given twice.`, 'Remove one.');
      }
    }
    for (const expected of definition.arguments ?? []) {
      const argName = expected.name.value;
      const value = findNamed(directive.arguments, argName)?.value;
      const isFlag = nameOf(expected.type) === 'Boolean';
      if (value?.kind === (isFlag ? Kind.BOOLEAN : Kind.STRING)) continue;
      if (!isRequired(expected) && (!value || value.kind === Kind.NULL)) continue;
      fail(name === 'is' ? 'IS_INVALID_FIELD_TYPE' : 'DIRECTIVE_INVALID', {
        message: `@${name} needs a ${isFlag ? 'Boolean' : 'string'} as \`${argName}\`.`,
        fix: `Write @${name}(${argName}: ${isFlag ? 'true' : '"…"'}).`,
        location: locateNode(value ?? directive),
      });
    }
  }
}

/** As the definitions of this tool's directives name it, such as `OBJECT`. */
function placeOf({ kind }: Annotated): string {
  if (kind === Kind.FIELD_DEFINITION) return 'FIELD_DEFINITION';
  if (kind === Kind.INPUT_VALUE_DEFINITION) return 'ARGUMENT_DEFINITION';
  return kind.replace(/Type(Definition|Extension)$/, '').toUpperCase();
}

/** A schema may have a directive of its own under one of these names, such as `@is(role:)`. */
function isSameDirective(a: DirectiveDefinitionNode, b: DirectiveDefinitionNode): boolean {
  const places = ({ locations }: DirectiveDefinitionNode): string[] =>
    locations.map(({ value }) => value);
  return (
    intersect(places(a), places(b)).length > 0 &&
    namesOf(b.arguments).every((name) => findNamed(a.arguments, name))
  );
}

export function stringArgument(
  directive: ConstDirectiveNode | undefined,
  name: string,
): StringValueNode | undefined {
  const value = findNamed(directive?.arguments, name)?.value;
  return value?.kind === Kind.STRING ? value : undefined;
}

export function isSet(directive: ConstDirectiveNode | undefined, name: string): boolean {
  const value = findNamed(directive?.arguments, name)?.value;
  return value?.kind === Kind.BOOLEAN && value.value;
}
