import { getHeapStatistics } from 'node:v8';
import { fail } from '../diagnostics/diagnostic.js';
import { locateFile } from '../diagnostics/locate.js';

const MEGABYTE = 2 ** 20;

/** The share of the heap that a schema may fill. The model, and the collector, need the rest. */
const SHARE = 0.75;

/** Stops with a reason, shortly before Node would abort without one. */
export function requireMemory(file: string, bytes = 0): void {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  const heap = chosenHeapSize() ?? limit;
  if (used + bytes <= heap * SHARE) return;
  const megabytes = Math.round(heap / MEGABYTE);
  fail('FILE_TOO_LARGE', {
    message: `The schema is too large for Node's heap of ${megabytes} MB: reading it would run out of memory.`,
    fix: `Run with NODE_OPTIONS=--max-old-space-size=${Math.max(2 * megabytes, 1024)}, or pass a smaller schema with --schema.`,
    location: locateFile(file),
  });
}

/**
 * V8's own limit includes a space for new objects, where nothing stays for long. That space is a
 * small part of a default heap, but it does not shrink with a size that the user has chosen.
 */
function chosenHeapSize(): number | undefined {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const last = [...options.matchAll(/--max[-_]old[-_]space[-_]size=([1-9]\d*)/g)].at(-1);
  return last && Number(last[1]) * MEGABYTE;
}
