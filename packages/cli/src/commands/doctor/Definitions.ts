import { createHash } from 'node:crypto';
import {
  isExecutableDefinitionNode,
  parse,
  print,
  type ExecutableDefinitionNode,
} from 'graphql/language/index.js';
import type { Artifacts } from '../../artifacts/read.js';
import { displayPath } from '../../diagnostics/format.js';
import type { Tag } from '../../sources/tags.js';
import { MAX_PLACES, type Place } from './report.js';

export interface Definition {
  readonly name: string;
  readonly tag: Tag;
  /** Its positions count from the start of the tag's text. */
  readonly node: ExecutableDefinitionNode;
}

/** The operations and fragments as the source has them now. */
export class Definitions {
  /** The names of those that have changed since their artifacts were written. */
  readonly outdated = new Set<string>();

  constructor(private readonly artifacts: Artifacts) {
    for (const [name, { hash }] of artifacts.files) {
      const definition = this.parse(name);
      if (hash && definition && hasChanged(definition, hash)) this.outdated.add(name);
    }
  }

  /** Nothing for syntax that only Relay has, such as the arguments of a spread. */
  parse(name: string): Definition | undefined {
    const tag = this.artifacts.tags.get(name);
    if (!tag) return undefined;
    try {
      const node = parse(tag.text)
        .definitions.filter(isExecutableDefinitionNode)
        .find((each) => each.name?.value === name);
      return node && { name, tag, node };
    } catch {
      return undefined;
    }
  }

  /** Where the first few of some definitions start. */
  placesOf(names: Iterable<string>): Place[] {
    return [...new Set(names)].slice(0, MAX_PLACES).flatMap((name) => {
      const tag = this.artifacts.tags.get(name);
      const start = tag?.text.search(new RegExp(`^[^#\\n]*\\b${name}\\b`, 'm'));
      return tag ? placeIn({ name, tag }, start ?? 0) : [];
    });
  }
}

export function placeIn({ name, tag }: Pick<Definition, 'name' | 'tag'>, offset: number): Place {
  const line = tag.line + tag.text.slice(0, offset).split(/\r\n?|\n/).length - 1;
  return { file: displayPath(tag.file), line, name };
}

/** relay-compiler hashes a definition as graphql prints it, but with no line break in arguments. */
function hasChanged({ tag, node }: Definition, hash: string): boolean {
  // The two print escapes and block strings differently.
  if (/\\|"""/.test(tag.text)) return false;
  const text = print(node).replace(
    /\(\n *([^]*?)\n *\)/g,
    (_, args: string) => `(${args.replace(/\n */g, ', ')})`,
  );
  return createHash('md5').update(text).digest('hex') !== hash;
}
