import { getHeapStatistics } from 'node:v8';
import { json } from '@objmap/json';
import type { Figure, Job } from '../measure/job.js';
import { meanOf } from '../report/headlines.js';
import { digits } from '../report/table.js';
import { cell, type Target } from '../report/targets.js';
import type { Section } from '../section.js';
import { Order } from '../workloads/orders/model.js';
import { sampleOrders } from '../workloads/orders/workload.js';

const ORDERS = 2000;
const CHUNK = 64 * 1024;

/** Streams generated JSON Lines into orders, in chunks of the size that a file stream gives. */
export async function measure({ pace }: Job): Promise<Figure[]> {
  const lines = sampleOrders(ORDERS).map((order) => `${JSON.stringify(order)}\n`);
  const block = new TextEncoder().encode(lines.join(''));
  const blocks = Math.ceil((pace === 'quick' ? 1e7 : 1e9) / block.length);
  let peakHeap = 0;

  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let done = 0; done < blocks; done++) {
      for (let at = 0; at < block.length; at += CHUNK) {
        peakHeap = Math.max(peakHeap, getHeapStatistics().used_heap_size);
        yield block.slice(at, at + CHUNK);
      }
    }
  }

  let count = 0;
  const start = performance.now();
  for await (const order of json.decodeStream(Order, chunks())) {
    if (!(order instanceof Order) || order.id !== count++ % ORDERS) throw new Error(`Order ${count} is wrong`);
  }
  const seconds = (performance.now() - start) / 1000;
  if (count !== blocks * ORDERS) throw new Error(`Got ${count} of ${blocks * ORDERS} orders`);

  const megabytes = (blocks * block.length) / 1e6;
  return Object.entries({
    'input, MB': megabytes,
    'MB a second': megabytes / seconds,
    'peak heap, MB': peakHeap / 1e6,
    'peak resident, MB': (process.resourceUsage().maxRSS * 1024) / 1e6,
  }).map(([column, value]) => ({ row: { stream: 'orders as JSON Lines' }, column, value }));
}

const gigabyteStreams: Target = {
  claim: '1 GB streams through typed models under a 128 MB heap',
  // The process has that limit, so it gives figures only if it kept within it.
  judge([row]) {
    if (!row) return { met: false, figure: 'the process failed' };
    if ((row.cells.get('input, MB') ?? 0) < 1000) return undefined;
    return { met: true, figure: `peak heap ${digits(row.cells.get('peak heap, MB') ?? Number.NaN)} MB` };
  },
};

/** How the section is run and shown. */
export const section: Section = {
  title: 'Streaming under a 128 MB heap',
  jobs: () => [{}],
  nodeFlags: ['--max-old-space-size=128'],
  show: digits,
  headlines: { 'stream-heap': meanOf(cell('peak heap, MB')) },
  targets: [gigabyteStreams],
};
