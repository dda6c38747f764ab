import fc from 'fast-check';
import { HashTable } from './HashTable.js';

test('agrees with a Map through any writes and deletes', async () => {
  const hashes = fc.uniqueArray(fc.integer(), { minLength: 1, maxLength: 60, size: 'max' });
  const steps = fc.array(fc.tuple(fc.nat(), fc.boolean()), { maxLength: 300, size: 'max' });
  await fc.assert(
    fc.property(hashes, steps, (hashes, steps) => {
      const table = new HashTable<string>(0);
      const map = new Map<number, string>();
      for (const [pick, isDelete] of steps) {
        const hash = hashes[pick % hashes.length]!;
        for (const each of [table, map]) {
          if (isDelete) each.delete(hash);
          else each.set(hash, `value ${pick}`);
        }
        if (hashes.some((hash) => table.get(hash) !== map.get(hash))) return false;
      }
      return true;
    }),
  );
});

test('keeps what is left as it grows and shrinks again', () => {
  const table = new HashTable<string>(0);
  const hashes = Array.from({ length: 10_000 }, (_, i) => i * 31 - 5000);
  const isKept = (hash: number) => hash % 500 === 0;
  for (const hash of hashes) table.set(hash, String(hash));
  for (const hash of hashes) if (!isKept(hash)) table.delete(hash);

  const found = hashes.flatMap((hash) => table.get(hash) ?? []);
  expect(found).toEqual(hashes.filter(isKept).map(String));
});
