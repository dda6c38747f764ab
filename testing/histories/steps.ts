/** Random histories. The world is small, so that keys clash and links are revisited often. */
import fc from 'fast-check';
import { ITEMS, LOOKUPS, NAMES, NUMBERS, OWNERS } from './world';

const name = fc.constantFrom(...NAMES);
const number = fc.constantFrom(...NUMBERS);
const owner = fc.constantFrom(...OWNERS);
const item = fc.constantFrom(...ITEMS);
const id = fc.constantFrom(...ITEMS, ...OWNERS);
const orNull = (value) => fc.option(value, { freq: 6 });
const some = (value) => fc.array(value, { minLength: 1, maxLength: 3 });

const fields = {
  name: orNull(name),
  alias: orNull(name),
  number: orNull(number),
  owner: orNull(owner),
  parent: orNull(item),
  parts: fc.array(owner, { minLength: 1, maxLength: 2 }),
  items: fc.uniqueArray(item, { maxLength: 3 }),
};

const writes = some(
  fc.oneof(
    { weight: 6, arbitrary: fc.record({ id, set: fc.record(fields, { requiredKeys: [] }) }) },
    { weight: 1, arbitrary: fc.record({ id, remove: fc.constantFrom('record', 'everywhere') }) },
  ),
);

const call = fc.record({
  lookup: fc.constantFrom(...Object.keys(LOOKUPS)),
  name,
  other: name,
  number,
  owner,
  id,
  variant: fc.nat(2),
});

const step = (weight, kind, members = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...members }),
});

const steps = fc.oneof(
  step(5, 'payload', {
    records: fc.uniqueArray(fc.record({ id, ...fields }), {
      minLength: 1,
      maxLength: 4,
      selector: (record) => record.id,
    }),
    variables: fc.record({
      page: fc.nat(1),
      name: fc.boolean(),
      number: fc.boolean(),
      links: fc.boolean(),
    }),
  }),
  step(4, 'update', { writes }),
  step(4, 'optimistic', { writes }),
  step(5, 'settle', { which: fc.nat(3), isConfirmed: fc.boolean() }),
  step(10, 'check', {
    which: fc.nat(3),
    staysOpen: fc.boolean(),
    during: fc.constantFrom(
      ...Array(10).fill('nothing'),
      'collection',
      'invalidation',
      'move',
      'expiry',
    ),
  }),
  // The server may answer anything, as one that ignores case or follows renames seems to.
  step(3, 'respond', {
    which: fc.nat(3),
    ids: fc.array(fc.option(item, { freq: 3 }), { minLength: 2, maxLength: 2 }),
  }),
  step(2, 'release', { which: fc.nat(7) }),
  step(3, 'collect', { steps: fc.constantFrom(1, 1, 2, 100) }),
  step(1, 'list', { number: orNull(number) }),
  step(1, 'age', {
    how: fc.constantFrom('wait', 'wait', 'wait', 'record', 'record', 'field', 'field', 'store'),
    which: fc.nat(3),
    id,
  }),
  step(1, 'hydrate', { isPublished: fc.boolean() }),
);

export const histories = fc.record({
  isScheduled: fc.boolean(),
  expires: fc.boolean(),
  /** The indexes are first read at this step, so that they are also built from a store in use. */
  firstProbe: fc.nat(20),
  calls: fc.array(call, { minLength: 4, maxLength: 4 }),
  steps: fc.array(steps, { minLength: 1, maxLength: 120, size: 'max' }),
});
