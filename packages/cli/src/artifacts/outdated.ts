/** The operations and fragments that have changed since their artifacts were written. */
import { createHash } from 'node:crypto';
import {
  isExecutableDefinitionNode,
  Kind,
  parse,
  print,
  visit,
  type ASTVisitor,
  type ValueNode,
} from 'graphql/language/index.js';
import { memoizeWeakly } from '../collections.js';
import type { Artifacts } from './read.js';

/** Their names. */
export const outdatedIn = memoizeWeakly(({ files, tags }: Artifacts): ReadonlySet<string> => {
  const outdated = new Set<string>();
  for (const [name, { hash }] of files) {
    const text = tags.get(name)?.text;
    const current = hash && text && hashOf(name, text);
    if (current && current !== hash) outdated.add(name);
  }
  return outdated;
});

/** relay-compiler hashes a definition as graphql prints it, but with no line break in arguments. */
function hashOf(name: string, text: string): string | undefined {
  // The two print escapes and block strings differently.
  if (/\\|"""/.test(text)) return undefined;
  const printed = printDefinition(name, text)?.replace(
    /\(\n *([^]*?)\n *\)/g,
    (_, args: string) => `(${args.replace(/\n */g, ', ')})`,
  );
  return printed && createHash('md5').update(printed).digest('hex');
}

/** graphql prints an enum's value as it stands. */
const verbatim = (value: string): ValueNode => ({ kind: Kind.ENUM, value });

/** relay-compiler prints a list or an object on one line, with no space inside its brackets. */
const COMPACT_VALUES: ASTVisitor = {
  ListValue: {
    leave: ({ values }) => verbatim(`[${values.map((each) => print(each)).join(', ')}]`),
  },
  ObjectValue: {
    leave: ({ fields }) => verbatim(`{${fields.map((each) => print(each)).join(', ')}}`),
  },
};

/** Nothing for syntax that only Relay has, such as the arguments of a spread. */
function printDefinition(name: string, text: string): string | undefined {
  try {
    const { definitions } = parse(text);
    const node = definitions
      .filter(isExecutableDefinitionNode)
      .find((each) => each.name?.value === name);
    return node && print(visit(node, COMPACT_VALUES));
  } catch {
    return undefined;
  }
}
