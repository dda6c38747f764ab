/** What `init --wire` would make of a file. */
import path from 'node:path';
import type { Project } from '../../config/project.js';
import { requireSupportedRelay } from '../../config/versions.js';
import { hasErrors, type Reporter } from '../../diagnostics/diagnostic.js';
import { displayPath } from '../../diagnostics/format.js';
import { locateFile } from '../../diagnostics/locate.js';
import { findUp, importPath, relativePath } from '../../files/paths.js';
import { readVerbatim } from '../../files/read.js';
import { refusalToRewrite } from '../../files/rewrite.js';
import type { Wiring } from './wire.js';

export interface WiredFile {
  readonly file: string;
  readonly before: string;
  /** How the file imports the generated modules. */
  readonly generated: string;
  readonly wiring: Wiring;
}

export async function planWiring(
  project: Project,
  file: string,
  environment: string | undefined,
  reporter: Reporter,
): Promise<WiredFile | undefined> {
  const { name, out, format } = project;
  reporter.attempt(() => requireSupportedRelay(project));
  const before = reporter.attempt(() => readVerbatim(file));
  if (before === undefined || hasErrors(reporter.diagnostics)) return undefined;
  const entry = format.importExtension ? path.join(out, `index${format.importExtension}`) : out;
  const generated = importPath(path.dirname(file), entry);

  const { wire } = await import('./wire.js');
  const wiring = wire(path.basename(file), before, generated, { environment, project: name });
  const reason = wiring.state === 'unchanged' ? undefined : refusalToRewrite(file);
  if (reason) return { file, before, generated, wiring: { state: 'declined', reason } };
  warnOfOtherPackage(project, file, reporter);
  return { file, before, generated, wiring };
}

/** Where `src` spans several packages, the default folder is in none of them. */
function warnOfOtherPackage(project: Project, file: string, reporter: Reporter): void {
  const manifestOf = (directory: string): string | undefined => findUp(directory, ['package.json']);
  const own = manifestOf(path.dirname(file));
  if (!own || own === manifestOf(project.out)) return;
  const out = path.join(path.dirname(file), path.basename(project.out));
  const settings = manifestOf(project.configDirectory);
  const setting =
    settings && !project.name
      ? `Add "relayLookup": { "out": "${relativePath(path.dirname(settings), out)}" } to ${displayPath(settings)}`
      : `If this is the project's environment, pass --out ${displayPath(out)} to every command`;
  reporter.report('OUTPUT_OUTSIDE_PACKAGE', {
    message: `The modules go to ${displayPath(project.out)}, outside the package of this file, where its bundler may not compile them.`,
    fix: `${setting}, and import them from './${path.basename(out)}'.`,
    location: locateFile(file),
  });
}
