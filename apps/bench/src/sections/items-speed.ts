import { json } from '@objmap/json';
import { xml } from '@objmap/xml';
import type { Figure, Job } from '../measure/job.js';
import { digits } from '../report/table.js';
import { atMost, cell } from '../report/targets.js';
import type { Section } from '../section.js';
import { at, Export, largeDocument } from '../workloads/large-document.js';
import { Order } from '../workloads/orders/model.js';

const RATIO = 'time by items, in multiples of whole';

/** Gives the seconds that a reading takes, and checks that it found all orders. */
async function timed(read: () => Promise<number>, orderCount: number): Promise<number> {
  const start = performance.now();
  if ((await read()) !== orderCount) throw new Error('Orders are missing');
  return (performance.now() - start) / 1000;
}

/** Reads the same bytes whole and item by item, in turns, and takes the best time of each. */
export async function measure({ pace, workload }: Job): Promise<Figure[]> {
  const codec = workload === 'json' ? json : xml;
  const document = largeDocument(workload as 'json' | 'xml', pace === 'quick' ? 1e6 : 2e7);
  const chunks = [...document.chunks()];
  const bytes = Buffer.concat(chunks);

  const readWhole = async (): Promise<number> => codec.decode(Export, bytes).data.order.length;
  const readItems = async (): Promise<number> => {
    let count = 0;
    for await (const _order of codec.decodeItems(Order, chunks, { at })) count++;
    return count;
  };
  let [whole, items] = [Infinity, Infinity];
  for (let round = 0; round < (pace === 'full' ? 7 : 3); round++) {
    whole = Math.min(whole, await timed(readWhole, document.orderCount));
    items = Math.min(items, await timed(readItems, document.orderCount));
  }
  return Object.entries({
    'whole, MB a second': bytes.length / 1e6 / whole,
    'by items, MB a second': bytes.length / 1e6 / items,
    [RATIO]: items / whole,
  }).map(([column, value]) => ({ row: { orders: workload as string }, column, value }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Reading by items, beside reading whole',
  jobs: () => ['json', 'xml'].map((workload) => ({ workload })),
  show: digits,
  targets: [atMost('Reading by items takes at most 1.5 times as long', 1.5, cell(RATIO))],
};
