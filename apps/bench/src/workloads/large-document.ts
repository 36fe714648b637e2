// One large document of orders, as JSON or XML, made chunk by chunk so that it is never held whole.
import { t } from '@objmap/core';
import { json } from '@objmap/json';
import { xml } from '@objmap/xml';
import { Order } from './orders/model.js';
import { sampleOrders } from './orders/workload.js';

export const ORDERS_PER_BLOCK = 2000;

/** As a file stream gives them. */
const CHUNK = 64 * 1024;

/** The texts that a document is made of. Any number of blocks of orders may stand in each of its two parts. */
interface Parts {
  readonly start: string;
  readonly block: string;
  /** Ends the part that is skipped, and starts the one that is read. */
  readonly middle: string;
  readonly end: string;
}

function partsOf(format: 'json' | 'xml'): Parts {
  const orders = json.decode(t.array(Order), JSON.stringify(sampleOrders(ORDERS_PER_BLOCK)));
  if (format === 'xml') {
    const block = orders.map((order) => xml.encode(order, { root: 'order', pretty: false, declaration: false }).trim());
    const [start, middle, end] = ['<export><archive>', '</archive><data>', '</data></export>'];
    return { start, block: `${block.join('\n')}\n`, middle, end };
  }
  const block = orders.map((order) => `${json.encode(order, { pretty: false }).trim()},\n`).join('');
  return { start: '{"archive":{"order":[', block, middle: ']},"data":{"order":[', end: ']}}' };
}

/** The path of the orders that are read. */
export const at: readonly string[] = ['data', 'order'];

/** The type of the whole document. */
export const Export = t.object({ data: t.object({ order: t.array(Order) }) });

/** A document with about so many bytes of orders, after so many that are skipped. */
export function largeDocument(
  format: 'json' | 'xml',
  readBytes: number,
  skippedBytes = 0,
): { readonly orderCount: number; chunks(): Generator<Uint8Array> } {
  const encoder = new TextEncoder();
  const { start, block, middle, end } = partsOf(format);
  const [inner, last] = [encoder.encode(block), encoder.encode(block.replace(/,\n$/, ''))];
  const [readBlocks, skippedBlocks] = [Math.ceil(readBytes / inner.length), Math.ceil(skippedBytes / inner.length)];

  function* blocks(count: number): Generator<Uint8Array> {
    for (let left = count; left > 0; left--) {
      const bytes = left > 1 ? inner : last;
      for (let offset = 0; offset < bytes.length; offset += CHUNK) yield bytes.slice(offset, offset + CHUNK);
    }
  }
  return {
    orderCount: readBlocks * ORDERS_PER_BLOCK,
    *chunks() {
      yield encoder.encode(start);
      yield* blocks(skippedBlocks);
      yield encoder.encode(middle);
      yield* blocks(readBlocks);
      yield encoder.encode(end);
    },
  };
}
