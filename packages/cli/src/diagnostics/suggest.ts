import { suggestionList } from 'graphql/jsutils/suggestionList.js';

/** Puts the nearest known name, if one is near, before the general advice. */
export function suggest(name: string, known: Iterable<string>, advice: string): string {
  const [nearest] = suggestionList(name, [...known]);
  return nearest ? `Did you mean \`${nearest}\`? ${advice}` : advice;
}
