/**
 * Reads the types of custom scalars. relay-compiler copies a relative path into each artifact as it
 * is, so the path starts from a folder of artifacts, and must be rewritten for our modules.
 */
import fs from 'node:fs';
import path from 'node:path';
import { reading, readText } from '../files/read.js';
import type { ModuleFormat, Project } from './project.js';
import type { Settings } from './Settings.js';
import { EXTENSION, importSpecifier } from './specifiers.js';

export type Places = Pick<Project, 'root' | 'out' | 'sources' | 'artifactDirectory'>;

const INLINE_IMPORT = /\bimport\(\s*(['"])(.*?)\1\s*\)(?:\.([\w$]+))?/g;
const RELATIVE = /^\.\.?(\/|$)/;

export function readScalarTypes(
  settings: Settings,
  places: Places,
  importExtension: ModuleFormat['importExtension'],
): ModuleFormat['scalarTypes'] {
  const printImport = (specifier: string, name: string | undefined): string => {
    const rewritten = RELATIVE.test(specifier)
      ? importSpecifier(path.join(places.out, 'indexes'), findModule(specifier, name, places), {
          language: 'typescript',
          // An import of a type alone may always end in .js.
          importExtension: importExtension && '.js',
        })
      : specifier;
    const escaped = JSON.stringify(rewritten).slice(1, -1).replaceAll("'", "\\'");
    return `import('${escaped}')${name ? `.${name}` : ''}`;
  };

  const scalars = settings.object(
    settings.has('customScalars') ? 'customScalars' : 'customScalarTypes',
  );
  const printType = (scalar: string): string => {
    if (scalars.isObject(scalar)) {
      const type = scalars.object(scalar);
      return printImport(type.requiredString('path'), type.requiredString('name'));
    }
    return scalars
      .requiredString(scalar)
      .replace(INLINE_IMPORT, (inline, _, specifier: string, name: string | undefined) =>
        RELATIVE.test(specifier) ? printImport(specifier, name) : inline,
      );
  };
  return Object.fromEntries(scalars.keys().map((scalar) => [scalar, printType(scalar)]));
}

/** The file that a relative path means. One that does not exist yet starts from the first origin. */
function findModule(specifier: string, name: string | undefined, places: Places): string {
  const stem = specifier.replace(EXTENSION, '');
  const kind = EXTENSION.exec(specifier)?.[1];
  const endings = kind
    ? [`.${kind}ts`, `.d.${kind}ts`, `.${kind}js`]
    : ['', '/index'].flatMap((index) => ['.ts', '.tsx', '.d.ts', '.js'].map((end) => index + end));

  const tried = new Set<string>();
  for (const origin of origins(places)) {
    const target = path.resolve(origin, stem);
    if (tried.has(target)) continue;
    tried.add(target);
    const file = endings.map((ending) => target + ending).find((each) => mayExport(each, name));
    if (file) return file;
  }
  const [first] = tried;
  return `${first}${endings[0]}`;
}

/** Where a path may start from, the likeliest first. Whether artifacts exist yet plays no part. */
function* origins({ root, sources, artifactDirectory }: Places): Generator<string> {
  yield artifactDirectory ?? path.join(sources[0] ?? root, '__generated__');
  // Relay's documentation says that it starts here.
  yield root;
  if (artifactDirectory) return;
  const queue = sources.filter((source) => fs.existsSync(source));
  for (const folder of queue) {
    yield path.join(folder, '__generated__');
    queue.push(...subfolders(folder));
  }
}

function subfolders(folder: string): string[] {
  return reading(folder, () => fs.readdirSync(folder, { withFileTypes: true }))
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$|__\w+__$)/.test(entry.name))
    .map(({ name }) => path.join(folder, name))
    .sort();
}

/** Tells apart files of a common name, such as types.ts, at different depths. */
function mayExport(file: string, name: string | undefined): boolean {
  if (!fs.existsSync(file)) return false;
  const { body } = readText(file);
  return !name || body.includes(name) || /\bexport\s+(type\s+)?\*/.test(body);
}
