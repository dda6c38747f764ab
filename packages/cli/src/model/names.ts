import { fail, type Location } from '../diagnostics/diagnostic.js';

/** Names that generated modules use for themselves, or that JavaScript does not allow. */
const RESERVED = new Set(
  `indexes lookups missingFieldHandlers createHandlers defineConnection Index Lookup module exports require undefined
  arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var
  void while with yield __proto__`.split(/\s+/),
);

export function isUsableName(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) && !RESERVED.has(name);
}

export function upperFirst(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `owner_id` gives `OwnerId`. */
export function pascalCase(text: string): string {
  return text.split('_').map(upperFirst).join('');
}

/** `owner`, `login` gives `ownerLogin`. A lone word stays as the schema spells it. */
export function keyFieldName([first = '', ...rest]: readonly string[]): string {
  return first + rest.map(pascalCase).join('');
}

/** What a handler module calls its lookup: `Viewer.task` gives `Viewer_task`. */
export function lookupIdentifier(coordinate: string): string {
  return coordinate.replace('.', '_');
}

export function keyTypeName(indexName: string): string {
  return `${indexName}Key`;
}

/** Keeps generated names apart, also on file systems that ignore letter case. */
export class NameClaims {
  private readonly claims = new Map<string, { name: string; location: Location }>();

  claim(name: string, location: Location): void {
    const earlier = this.claims.get(name.toLowerCase());
    if (earlier) {
      fail('NAME_COLLISION', {
        message:
          earlier.name === name
            ? `Two different declarations would both be named \`${name}\`.`
            : `\`${name}\` and \`${earlier.name}\` differ only in letter case, which some file systems ignore.`,
        fix: 'Give an index another `name`, or restate one of the fields without its directives.',
        location,
        related: { message: `\`${earlier.name}\` comes from:`, location: earlier.location },
      });
    }
    this.claims.set(name.toLowerCase(), { name, location });
  }
}
