import { importPath } from '../files/paths.js';
import type { ModuleFormat } from './project.js';

/** The ending of a module's file. It captures the `c` or `m` of `.cts` and `.mjs`. */
export const EXTENSION = /(?:\.d)?\.([cm]?)[jt]sx?$/;

/** How a generated module in `directory` imports a file of the user's, such as `src/keys.ts`. */
export function importSpecifier(
  directory: string,
  file: string,
  { language, importExtension }: Pick<ModuleFormat, 'language' | 'importExtension'>,
): string {
  const specifier = importPath(directory, file);
  const isRunAsItIs = language === 'javascript' || importExtension === '.ts';
  if (isRunAsItIs && !/\.d\.[cm]?ts$/.test(file)) return specifier;
  // TypeScript finds .mts and .cts files only by the extension that they compile to.
  return specifier.replace(EXTENSION, (_, kind: string) =>
    kind || importExtension ? `.${kind}js` : '',
  );
}
