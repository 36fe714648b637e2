import { getHeapStatistics } from 'node:v8';
import { json } from '@objmap/json';
import { xml } from '@objmap/xml';
import type { Figure, Job } from '../measure/job.js';
import { digits } from '../report/table.js';
import { atMost, ratio } from '../report/targets.js';
import type { Section } from '../section.js';
import { at, largeDocument, ORDERS_PER_BLOCK } from '../workloads/large-document.js';
import { Order } from '../workloads/orders/model.js';

const [EARLY, LATE] = ['heap after 10%, MB', 'heap after 90%, MB'];

/** Reads one generated document item by item. Either nearly all of it is read, or nearly all of it is skipped. */
export async function measure({ pace, workload }: Job): Promise<Figure[]> {
  const [format, part] = (workload as string).split(', ') as ['json' | 'xml', 'read' | 'skipped'];
  const size = pace === 'full' ? 1e9 : pace === 'brief' ? 1e8 : 1e7;
  const document = part === 'read' ? largeDocument(format, size) : largeDocument(format, 1, size);
  const liveHeap: number[] = [];
  let length = 0;

  function* chunks(): Generator<Uint8Array> {
    for (const chunk of document.chunks()) {
      length += chunk.length;
      if (length > size * ([0.1, 0.9][liveHeap.length] ?? Infinity)) {
        (gc as () => void)();
        liveHeap.push(getHeapStatistics().used_heap_size / 1e6);
      }
      yield chunk;
    }
  }

  let count = 0;
  const start = performance.now();
  for await (const order of (format === 'json' ? json : xml).decodeItems(Order, chunks(), { at })) {
    if (order.id !== count++ % ORDERS_PER_BLOCK) throw new Error(`Order ${count} is wrong`);
  }
  const seconds = (performance.now() - start) / 1000;
  if (count !== document.orderCount) throw new Error(`Got ${count} of ${document.orderCount} orders`);

  return Object.entries({
    'input, MB': length / 1e6,
    'MB a second': length / 1e6 / seconds,
    [EARLY]: liveHeap[0] as number,
    [LATE]: liveHeap[1] as number,
    'peak resident, MB': (process.resourceUsage().maxRSS * 1024) / 1e6,
  }).map(([column, value]) => ({ row: { orders: workload as string }, column, value }));
}

/** How the section is run and shown. The processes have the heap's limit, so they give figures only if they keep within it. */
export const section: Section = {
  title: 'One large document, item by item, under a 128 MB heap',
  jobs: () => ['json, read', 'json, skipped', 'xml, read', 'xml, skipped'].map((workload) => ({ workload })),
  nodeFlags: ['--max-old-space-size=128', '--expose-gc'],
  show: digits,
  targets: [atMost('The heap does not grow', 1.1, ratio(LATE, EARLY))],
};
