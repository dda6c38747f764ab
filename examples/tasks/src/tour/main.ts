/** Takes the same steps with stock Relay and with relay-lookup, and counts the requests of each. */
import { MODE_NAMES } from '../environment';
import { Visitor } from './Visitor';

type Step = (label: string, act: () => Promise<string | void>) => Promise<void>;

async function tour(visitor: Visitor, step: Step): Promise<void> {
  await step('List tasks through three fields', () => visitor.list());
  await step('Open write-docs by name', () => visitor.open('write-docs'));
  await step('Open set-up-ci with one field more', () => visitor.openNotes('set-up-ci'));
  await step(
    'Rename write-docs to edit-docs',
    async () => void (await visitor.rename('task-1', 'edit-docs')),
  );
  await step('Open the old name, write-docs', () => visitor.open('write-docs'));

  let refuse = (): Promise<unknown> => Promise.resolve();
  await step('Rename ship-beta to ship-it, optimistically', () => {
    refuse = visitor.startDoomedRename('task-3', 'ship-it');
    return Promise.resolve();
  });
  await step('Open ship-it while that is pending', () => visitor.open('ship-it'));
  await step('Roll back, and open ship-it again', () =>
    refuse().then(() => visitor.open('ship-it')),
  );
}

const rows = new Map<string, string[]>([['', [MODE_NAMES.stock, MODE_NAMES.lookup]]]);
for (const mode of ['stock', 'lookup'] as const) {
  const visitor = new Visitor(mode);
  await tour(visitor, async (label, act) => {
    const before = visitor.requests;
    const shown = await act();
    const sent = visitor.requests - before;
    const cell = `${sent} request${sent === 1 ? '' : 's'}${shown ? `, ${shown}` : ''}`;
    rows.set(label, [...(rows.get(label) ?? []), cell]);
  });
}

console.log();
for (const [label, [stock = '', lookup = '']] of rows) {
  console.log(label.padEnd(45) + stock.padEnd(32) + lookup);
}
