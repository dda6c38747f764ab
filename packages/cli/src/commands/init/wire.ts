/** Edits the file that creates the Relay environment. */
import { Node } from 'ts-morph';
import { applyEdits } from '../../editing/edits.js';
import { findEnvironments, type EnvironmentSite } from '../../editing/environments.js';
import { hasSyntaxError, parseSource } from '../../editing/parse.js';
import { chooseEnvironment, labelOf, type Choice } from './choose.js';
import { Declined, inheritedOptions, planEdits } from './wiringEdits.js';

export type Wiring = (
  | { readonly state: 'edited'; readonly text: string }
  | { readonly state: 'unchanged' }
  | {
      readonly state: 'declined';
      readonly reason: string;
      /** Whether the environment is made by a `super(…)`, which takes other lines. */
      readonly isSubclass?: true;
      /** Whether the file creates no environment at all. */
      readonly isElsewhere?: true;
      /** The environment's options that its new store needs too. */
      readonly storeOptions?: readonly string[];
    }
) & {
  /** Which one this is about, in a file that creates several. */
  readonly environment?: string;
};

/** `generated` is how the file imports the generated entry module. */
export function wire(
  fileName: string,
  text: string,
  generated: string,
  choice: Choice = {},
): Wiring {
  const file = parseSource(fileName, text);
  const sites = findEnvironments(file);
  if (!sites.length) {
    const reason = "it has no `new Environment(…)` of relay-runtime's";
    return { state: 'declined', reason, isElsewhere: true };
  }
  const site = chooseEnvironment(sites, choice, ({ indexesFrom }) =>
    indexesFrom.some((from) => isSameModule(from, generated)),
  );
  const environment = sites.length > 1 ? labelOf(site, sites) : undefined;
  try {
    refuseOtherProject(site, generated);
    const edits = planEdits(site, generated, environment && choice.project);
    if (!edits.length) return { state: 'unchanged', environment };
    if (hasSyntaxError(file)) {
      throw new Declined('it has a syntax error, or Flow syntax that this tool cannot parse');
    }
    const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
    return { state: 'edited', text: mark + applyEdits(file.getFullText(), edits), environment };
  } catch (error) {
    if (!(error instanceof Declined)) throw error;
    const isSubclass = Node.isCallExpression(site.call) || undefined;
    const storeOptions = inheritedOptions(site);
    return { state: 'declined', reason: error.message, isSubclass, storeOptions, environment };
  }
}

/** A path alias could lead anywhere, so only a relative path shows another project. */
function refuseOtherProject({ indexesFrom }: EnvironmentSite, generated: string): void {
  const other = indexesFrom.find((from) => from.startsWith('.') && !isSameModule(from, generated));
  if (other) throw new Declined(`its store has the indexes of '${other}' already`);
}

function isSameModule(a: string, b: string): boolean {
  const folder = (specifier: string): string => specifier.replace(/\/index(\.\w+)?$/, '');
  return folder(a) === folder(b);
}
