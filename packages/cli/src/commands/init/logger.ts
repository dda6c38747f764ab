import { displayPath, printDiagnostics } from '../../diagnostics/format.js';
import { diffOf } from '../../files/rewrite.js';
import { count } from '../../terminal.js';
import type { Draft } from './planDraft.js';
import type { WiredFile } from './planWiring.js';
import type { InitOptions, InitResult } from './runner.js';

const ELSEWHERE = '`relay-lookup doctor` names the file to wire. By hand, the lines are';

export function printResult(
  { ok, diagnostics, drafts, wired }: InitResult,
  { dryRun = false }: InitOptions,
): void {
  printDiagnostics(diagnostics);
  if (!ok) return;
  for (const draft of drafts) console.log(describeDraft(draft, dryRun));
  if (wired) console.log(describeWiring(wired, dryRun));
  if (dryRun) return;
  console.log('\nNext:');
  console.log('  relay-lookup && relay-compiler    generates the modules and the artifacts');
  console.log('  relay-lookup doctor               says which lookups will hit');
  if (!wired) {
    console.log('  relay-lookup init --wire <file>   edits the file that creates your environment');
  }
}

function describeDraft(draft: Draft, dryRun: boolean): string {
  const name = displayPath(draft.file);
  if (draft.state === 'exists') return `${name} exists already, and is left as it is.`;
  if (draft.state === 'declared') {
    return 'The schema declares its own lookups, so none is guessed. `relay-lookup init` drafts more.';
  }
  const { text, active, commented, isFromApp, hasNode } = draft;
  // A file that declares something is never replaced.
  const rest = active && !dryRun ? 'init --all --lookups new.graphql --dry-run' : 'init --all';
  const summary = [
    dryRun
      ? `Would write ${name}:\n\n${text}`
      : `Wrote ${name}: ${describeCounts(active, commented)}`,
    isFromApp &&
      `It has only the fields that your queries call. \`${rest}\` drafts from the whole schema.`,
    hasNode && !active && '`node` is answered from the cache without a declaration.',
  ];
  return summary.filter(Boolean).join('\n');
}

function describeCounts(active: number, commented: number): string {
  if (!active && !commented) return 'no field looks like a lookup.';
  const rest = commented ? `, and ${commented} more commented out for you to judge` : '';
  return `${count(active, 'lookup')}${rest}. All are guesses, so read it.`;
}

function describeWiring({ file, before, generated, wiring }: WiredFile, dryRun: boolean): string {
  const name = displayPath(file) + (wiring.environment ? ` (${wiring.environment})` : '');
  switch (wiring.state) {
    case 'unchanged':
      return `${name} is wired already.`;
    case 'edited': {
      const diff = diffOf({ file, before, after: wiring.text });
      return `${dryRun ? 'Would edit' : 'Edited'} ${name}:\n\n${diff.trimEnd()}`;
    }
    case 'declined':
      return `${name} is left as it is, because ${wiring.reason}. ${wiring.isElsewhere ? ELSEWHERE : 'Add these lines yourself'}:

  import { RecordSource } from 'relay-runtime';
  import { connectEnvironment, IndexedStore } from 'relay-lookup-runtime';
  import { indexes, missingFieldHandlers } from '${generated}';

  // Keep your other options, and spread your own handlers beside these.
  // For a subclass of Store, use withIndexes(YourStore) in place of IndexedStore.
  ${setUpLines(wiring.storeOptions ?? [], wiring.isSubclass ?? false).join('\n  ')}`;
  }
}

/** `shared` are the options that both the environment and its store need. */
function setUpLines(shared: readonly string[], isSubclass: boolean): string[] {
  const store = `const store = new IndexedStore(new RecordSource(), { ${['indexes', ...shared].join(', ')} });`;
  const options = `{ ${['network', 'store', 'missingFieldHandlers', ...shared].join(', ')} }`;
  return isSubclass
    ? [store, `super(${options});`, 'connectEnvironment(this);']
    : [store, `const environment = connectEnvironment(new Environment(${options}));`];
}
