import { parse, print, type SelectionSetNode } from 'graphql/language/index.js';
import { memoize, sortBy } from '../../../collections.js';
import { applyEdits, insert, type Edit } from '../../../editing/edits.js';
import { readVerbatim } from '../../../files/read.js';
import { refusalToRewrite, type Rewrite } from '../../../files/rewrite.js';
import { NOT_IN_SOURCE } from './Obstacles.js';
import { escapeTemplate } from '../keyPaths.js';
import { printProposal, type Proposal } from './proposals.js';

export interface EditedFile extends Rewrite {
  readonly proposals: readonly Proposal[];
}

/**
 * Turns proposals into the new text of source files. It reads each file once, and goes by the
 * positions of its tags, so the code around them need not parse.
 */
export class Editor {
  private readonly read = memoize(readVerbatim);

  /** Why a proposal's file cannot be edited, if it cannot. */
  refusalOf({ addition }: Proposal): string | undefined {
    const { file, start, end, text } = addition.set.definition.tag;
    const refusal = refusalToRewrite(file);
    if (refusal) return `It is left as it is, because ${refusal}. Mend that, and run --fix again.`;
    return this.read(file).slice(start, end) === text ? undefined : NOT_IN_SOURCE;
  }

  rewrite(proposals: readonly Proposal[]): EditedFile[] {
    const byFile = Map.groupBy(proposals, fileOf);
    return sortBy(byFile, ([file]) => file).map(([file, own]) => {
      const before = this.read(file);
      const edits = own.map((proposal) => {
        const { node, definition } = proposal.addition.set;
        const { start, text } = insertInto(node, definition.tag.text, printProposal(proposal));
        return insert(definition.tag.start + start, text);
      });
      return { file, before, after: applyEdits(before, edits), proposals: own };
    });
  }
}

export function fileOf({ addition }: Proposal): string {
  return addition.set.definition.tag.file;
}

/** At the start of a set: on a line of its own, if the first selection is. */
function insertInto({ loc, selections }: SelectionSetNode, text: string, selection: string): Edit {
  const open = (loc?.start ?? 0) + 1;
  const first = selections[0]?.loc?.start ?? open;
  const lead = text.slice(open, first);
  const newline = /\r\n?|\n/.exec(lead);
  if (!newline) return insert(first, `${selection} `);

  const indent = /[ \t]*$/.exec(lead)?.[0] ?? '';
  const step = indent.includes('\t') ? '\t' : '  ';
  const lines = toLines(selection, step).map((line) => newline[0] + indent + line);
  return insert(open + newline.index, lines.join(''));
}

/** One field on each line, as formatters write it. */
function toLines(selection: string, step: string): string[] {
  return escapeTemplate(print(parse(`{ ${selection} }`)))
    .split('\n')
    .slice(1, -1)
    .map((line) => line.slice(2).replace(/^ +/, (indent) => step.repeat(indent.length / 2)));
}
