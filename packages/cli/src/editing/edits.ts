/** Changes to source text that leave every other character as it was. */
import type { Node } from 'ts-morph';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => a.start - b.start)
    .reduceRight(
      (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
      text,
    );
}

export function insert(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

export function replace(node: Node, text: string): Edit {
  return { start: node.getStart(), end: node.getEnd(), text };
}

export function newlineOf(node: Node): string {
  return /\r\n?|\n/.exec(node.getSourceFile().getFullText())?.[0] ?? '\n';
}

/** What comes before a node on its line. */
export function leadOf(node: Node): string {
  const before = node.getSourceFile().getFullText().slice(0, node.getStart());
  return before.split(/[\r\n]/).at(-1) ?? '';
}

/** ts-morph's own `isFirstNodeOnLine` does not know a lone CR for a line end. */
export function startsLine(node: Node): boolean {
  return !leadOf(node).trim();
}

/** The end of a node, past any comma and comment that finish its line. */
export function endWithComment(node: Node): number {
  const rest = node.getSourceFile().getFullText().slice(node.getEnd());
  return (
    node.getEnd() + (/^[ \t]*,?[ \t]*(\/\/.*|\/\*.*?\*\/)?(?=[\r\n]|$)/.exec(rest)?.[0].length ?? 0)
  );
}

/**
 * Adds members to the end of an object or array literal, on lines of their own if the others are.
 */
export function appendMembers(
  literal: Node,
  members: readonly Node[],
  added: readonly string[],
): Edit[] {
  const last = members.at(-1);
  if (!last) {
    const pad = literal.getText().startsWith('{') ? ' ' : '';
    return [insert(literal.getStart() + 1, pad + added.join(', ') + pad)];
  }
  const text = literal.getSourceFile().getFullText();
  const rest = text.slice(last.getEnd(), literal.getEnd());
  if (!startsLine(last) || !/[\r\n]/.test(rest)) {
    return [insert(last.getEnd(), added.map((member) => `, ${member}`).join(''))];
  }
  const lines = added.map((member) => newlineOf(literal) + leadOf(last) + member).join(',');
  const hasTrailingComma = /^[ \t]*,/.test(rest);
  return hasTrailingComma
    ? [insert(endWithComment(last), `${lines},`)]
    : [insert(last.getEnd(), ','), insert(endWithComment(last), lines)];
}

/** Removes a member of a list, with its comma if it has one. Each comment stays on its line. */
export function removeMember(member: Node): Edit[] {
  const following = asComma(member.getNextSibling());
  if (following?.getStart() === member.getEnd()) return [remove(member, following.getEnd())];
  const comma = following ?? asComma(member.getPreviousSibling());
  return [remove(member), ...(comma ? [replace(comma, '')] : [])];
}

/** By its text, so that `--fix` can use this file without loading ts-morph. */
function asComma(node: Node | undefined): Node | undefined {
  return node?.getText() === ',' ? node : undefined;
}

/** Removes a node with the spaces on one side of it, or with its line if it is alone there. */
function remove(node: Node, end = node.getEnd()): Edit {
  const text = node.getSourceFile().getFullText();
  const start = node.getStart();
  const lead = leadOf(node);
  const [, spaces = '', newline] = /^([ \t]*)(\r\n?|\n)?/.exec(text.slice(end)) ?? [];
  if (!newline) {
    const isBeforeBrace = lead.trim() && text[end + spaces.length] === '}';
    if (!isBeforeBrace) return { start, end: end + spaces.length, text: '' };
  }
  const kept = lead.trimEnd();
  const rest = kept ? 0 : spaces.length + (newline?.length ?? 0);
  return { start: start - lead.length + kept.length, end: end + rest, text: '' };
}
