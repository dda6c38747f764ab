/** Works out how modules must be written to load in the user's set-up. */
import path from 'node:path';
import type { TsConfigJson } from 'get-tsconfig';
import { findUp } from '../files/paths.js';
import { loadManifest } from './load.js';
import type { ModuleFormat } from './project.js';
import { readScalarTypes, type Places } from './scalars.js';
import type { Settings } from './Settings.js';
import { compilerMajor } from './versions.js';

/** From this major on, relay-compiler has `eagerEsModules` on by default. */
const FIRST_ESM_COMPILER = 19;

export function resolveFormat(settings: Settings, places: Places): ModuleFormat {
  const language = settings.string('language') ?? 'typescript';
  if (!['typescript', 'javascript', 'flow'].includes(language)) {
    settings.reject('language', '"typescript", "javascript" or "flow"');
  }
  if (language !== 'typescript') {
    return {
      language: 'javascript',
      isESM: settings.boolean('eagerEsModules') ?? compilerMajor(places.root) >= FIRST_ESM_COMPILER,
      importExtension: '.js',
      scalarTypes: {},
    };
  }
  const importExtension = typeScriptExtension(places.out);
  return {
    language,
    isESM: true,
    importExtension,
    scalarTypes: readScalarTypes(settings, places, importExtension),
  };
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
  // Loaded on demand, because it slows every start, and only an ES module package gets here.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { parseTsconfig } = require('get-tsconfig') as typeof import('get-tsconfig');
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
