import { GCProfiler, getHeapStatistics } from 'node:v8';

function collect(): number {
  if (!globalThis.gc) throw new Error('Measuring memory needs node --expose-gc');
  globalThis.gc();
  return getHeapStatistics().used_heap_size;
}

/** The bytes that `work` allocates, garbage included, and those that are still alive afterwards. */
export function heapUse(work: () => void): { allocated: number; retained: number } {
  const profiler = new GCProfiler();
  const before = collect();
  profiler.start();
  work();
  let allocated = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    allocated += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return { allocated, retained: collect() - before };
}
