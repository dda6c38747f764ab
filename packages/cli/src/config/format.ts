/** Works out how modules must be written to load in the user's set-up. */
import fs from 'node:fs';
import path from 'node:path';
import { parseTsconfig, type TsConfigJson } from 'get-tsconfig';
import { quote } from '../emit/literal.js';
import { findUp, importPath } from '../files/paths.js';
import { loadManifest, loadSettings } from './load.js';
import type { ModuleFormat } from './project.js';
import type { Settings } from './Settings.js';

interface Places {
  readonly root: string;
  readonly out: string;
  /** A folder of artifacts, which is where relay-compiler's relative imports start from. */
  readonly artifacts: string;
}

export function resolveFormat(settings: Settings, places: Places): ModuleFormat {
  const language = settings.string('language') ?? 'typescript';
  if (!['typescript', 'javascript', 'flow'].includes(language)) {
    settings.reject('language', '"typescript", "javascript" or "flow"');
  }
  const isTypeScript = language === 'typescript';
  const importExtension = isTypeScript ? typeScriptExtension(places.out) : '.js';
  const scalars = settings.object(
    settings.has('customScalars') ? 'customScalars' : 'customScalarTypes',
  );
  return {
    language: isTypeScript ? 'typescript' : 'javascript',
    isESM: isTypeScript || (settings.boolean('eagerEsModules') ?? compilerMajor(places.root) >= 19),
    importExtension,
    scalarTypes: Object.fromEntries(
      scalars
        .keys()
        .map((name) => [
          name,
          scalars.isObject(name)
            ? importedType(scalars.object(name), places, importExtension)
            : scalars.requiredString(name),
        ]),
    ),
  };
}

/** `eagerEsModules` is on by default from relay-compiler 19. */
function compilerMajor(root: string): number {
  const manifest = findUp(root, ['node_modules/relay-compiler/package.json']);
  const major = manifest && parseInt(loadSettings(manifest).string('version') ?? '');
  // Builds of Relay's main branch have version 0.
  return major || Infinity;
}

/** Node's ESM rules need an extension. Jest, Metro and webpack fail on `.js` for a `.ts` file. */
function typeScriptExtension(out: string): ModuleFormat['importExtension'] {
  if (loadManifest(out)?.string('type') !== 'module') return '';
  const options = compilerOptions(findUp(out, ['tsconfig.json']));
  if (options && !/^node(\d\d|next)$/i.test(options.module ?? '')) return '';
  return options?.allowImportingTsExtensions || options?.rewriteRelativeImportExtensions
    ? '.ts'
    : '.js';
}

/** The options of a tsconfig that sets `module`, or of the first one that it refers to. */
function compilerOptions(file: string | undefined): TsConfigJson.CompilerOptions | undefined {
  if (file === undefined) return undefined;
  try {
    const config = parseTsconfig(file);
    const referenced = (config.references ?? []).map((reference) => {
      const target = path.resolve(path.dirname(file), reference.path);
      return parseTsconfig(target.endsWith('.json') ? target : path.join(target, 'tsconfig.json'));
    });
    return [config, ...referenced].find((each) => each.compilerOptions?.module)?.compilerOptions;
  } catch {
    // A broken tsconfig is for tsc to report.
    return undefined;
  }
}

function importedType(type: Settings, { root, out, artifacts }: Places, extension: string): string {
  const name = type.requiredString('name');
  const specifier = type.requiredString('path');
  if (!specifier.startsWith('.')) return `import(${quote(specifier)}).${name}`;

  // relay-compiler copies the path into artifacts as it is, so it should start from there.
  const stem = specifier.replace(/(\.d)?\.[jt]sx?$/, '');
  const found = [artifacts, root]
    .flatMap((directory) => [path.resolve(directory, stem), path.resolve(directory, stem, 'index')])
    .find((file) => ['.ts', '.tsx', '.d.ts', '.js'].some((end) => fs.existsSync(file + end)));
  const target = importPath(path.join(out, 'indexes'), found ?? path.resolve(artifacts, stem));
  return `import(${quote(target + (extension && '.js'))}).${name}`;
}
