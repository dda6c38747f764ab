/**
 * relay-compiler's globs, which differ from those of JavaScript tools: `*` and `?` also match a
 * slash or a leading dot, and a pattern must match the whole path from the root.
 */
const TOKEN = /(?<=^|\/)\*\*\/|\*+|\[!?.[^\]]*\]|\{[^{}]*\}|[^]/g;

/** `excludesExtensions` takes `{a,b}` as a choice. In `excludes`, braces are plain text. */
export function compileGlobs(globs: readonly string[], { hasChoices = false } = {}): RegExp[] {
  return globs.map((glob) => new RegExp(`^${translate(glob, hasChoices)}$`, 's'));
}

function translate(glob: string, hasChoices: boolean): string {
  return glob.replace(TOKEN, (token) => {
    if (token === '**/') return '(?:.*/)?';
    if (token.startsWith('*')) return '.*';
    if (token === '?') return '.';
    if (token.length === 1) return RegExp.escape(token);
    const inner = token.slice(1, -1);
    if (token.startsWith('[')) return translateClass(inner);
    if (!hasChoices) return `\\{${translate(inner, false)}\\}`;
    const choices = inner.split(',').map((choice) => translate(choice, false));
    return `(?:${choices.join('|')})`;
  });
}

function translateClass(members: string): string {
  const ranges = Array.from(
    members.replace(/^!/, '').matchAll(/(.)(?:-(.))?/g),
    // A range that runs backwards matches nothing, where a RegExp would throw.
    ([, from = '', to = from]) => (from <= to ? `${RegExp.escape(from)}-${RegExp.escape(to)}` : ''),
  );
  return `[${members.startsWith('!') ? '^' : ''}${ranges.join('')}]`;
}
