/** Writes a preview as a query that relay-compiler accepts beside the page's own. */
import {
  Kind,
  parse,
  print,
  type InputValueDefinitionNode,
  type TypeNode,
} from 'graphql/language/index.js';
import type { Argument } from '../../../artifacts/ast.js';
import type { Operation } from '../../../artifacts/read.js';
import type { Site } from '../../../artifacts/Site.js';
import { argumentsOf, findNamed } from '../../../schema/typeNodes.js';
import { escapeTemplate, printValue } from '../keyPaths.js';
import type { App } from '../prediction/App.js';
import { listFields } from '../wording.js';
import type { Preview } from './choose.js';

/** Such as `TaskPreviewQuery`. It has to begin with the name of its module, and to be free. */
export function previewNameOf(
  { artifacts: { tags, operations } }: App,
  { name }: Operation,
): string {
  const short = name.replace(/_?(Query)?$/, 'PreviewQuery');
  const isTaken =
    tags.has(short) && operations.some((each) => each.name === short && each.role !== 'preview');
  const losesModule = /query(\.\w+)+$/i.test(tags.get(name)?.file ?? '');
  return isTaken || losesModule ? `${name}PreviewQuery` : short;
}

export function describePreview({ fragment, shown, feeder, way }: Preview): string {
  const other = way.length ? ` and a query that fetches \`${way.join('.')}\`` : '';
  const fields = listFields(shown);
  const condition = feeder.missing.length
    ? ' Paste it first, and `doctor --fix` then adds the key there.'
    : '';
  return `After ${feeder.site.operation.name}${other}, a preview can show ${fragment ?? fields}.${condition}`;
}

export function printPreview(
  app: App,
  preview: Preview,
  compilerMajor: number,
): { text: string; variables: string[] } {
  const { schema } = app;
  const { site, feeder, fragment, shown } = preview;
  const variables = new Map<string, TypeNode>();

  function printArgument(arg: Argument | null, type: TypeNode | undefined): string {
    if (!arg || !type) return 'null';
    if (arg.kind === 'Literal') return printValue(schema, arg.value, type);
    if (arg.kind === 'ListValue') {
      const list = type.kind === Kind.NON_NULL_TYPE ? type.type : type;
      const item = list.kind === Kind.LIST_TYPE ? list.type : list;
      return `[${arg.items.map((each) => printArgument(each, item)).join(', ')}]`;
    }
    if (arg.kind === 'ObjectValue') {
      return `{${printMembers(arg.fields, [...schema.type(type).inputFields.values()])}}`;
    }
    // Of two places that take one variable, the stricter decides.
    const other = variables.get(arg.variableName);
    if (!other || print(type).length > print(other).length) variables.set(arg.variableName, type);
    return `$${arg.variableName}`;
  }

  function printMembers(
    args: readonly Argument[],
    inputs: readonly InputValueDefinitionNode[],
  ): string {
    return args
      .map((arg) => `${arg.name}: ${printArgument(arg, findNamed(inputs, arg.name)?.type)}`)
      .join(', ');
  }

  /** The way from the root to a site, around what is selected there on one of its types. */
  function printAround(inner: Site, type: string, selections: string): string {
    const body =
      inner.type.name === type ? selections : `__typename ... on ${type} { ${selections} }`;
    if (!inner.source) return body;
    const { parent } = inner.source;
    const name = inner.path.at(-1) ?? '';
    const owner =
      parent.types.find((each) => parent.fieldsOn(each).some((field) => field.site === inner)) ??
      '';
    const definition = schema.type(owner).fields.get(name);
    const args = printMembers(
      inner.source.node.args ?? [],
      definition ? argumentsOf(definition) : [],
    );
    return printAround(parent, owner, `${name}${args && `(${args})`} { ${body} }`);
  }

  // From Relay 19 on, a spread that may not match the field's type needs an alias.
  const alias = site.type.name !== feeder.type && compilerMajor >= 19 ? ' @alias' : '';
  const body = printAround(
    site,
    feeder.type,
    fragment ? `...${fragment}${alias}` : shown.join(' '),
  );
  const declarations = Array.from(variables, ([name, type]) => {
    const { defaultValue } =
      site.operation.reader.argumentDefinitions?.find((each) => each.name === name) ?? {};
    return `$${name}: ${print(type)}${defaultValue == null ? '' : ` = ${printValue(schema, defaultValue, type)}`}`;
  }).join(', ');
  const head = `query ${previewNameOf(app, site.operation)}${declarations && `(${declarations})`}`;
  // graphql prints a string's escapes as the characters, which could end the tag.
  const text = escapeTemplate(print(parse(`${head} { ${body} }`)));
  return { text, variables: [...variables.keys()] };
}
