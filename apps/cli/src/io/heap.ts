import { getHeapStatistics } from 'node:v8';

/** V8's limit includes the space for new objects, in which no document can stay: three parts of 16 MiB. */
const NEW_SPACE = 48 * 2 ** 20;

/** The heap of this process. The codecs set their limits by it, so `--max-old-space-size` moves them. */
export const heapSize: number = Math.max(getHeapStatistics().heap_size_limit - NEW_SPACE, NEW_SPACE);
