// What the core and a format that counts memory as it parses must agree on.

/** Node's default on a machine with 16 GiB of memory or more. */
export const DEFAULT_HEAP_SIZE: number = 4 * 2 ** 30;

/**
 * The size up to which a document is read with no estimate of its memory. A format's `safeBytes` holds for the default
 * heap. In a smaller one, the program itself takes a larger share, so only half of the proportion is allowed.
 */
export function uncheckedBytes(safeBytes: number, heapSize: number = DEFAULT_HEAP_SIZE): number {
  return heapSize < DEFAULT_HEAP_SIZE ? (safeBytes * heapSize) / DEFAULT_HEAP_SIZE / 2 : safeBytes;
}

export function heapLimitReason(cause: string, followsHeapSize: boolean): string {
  const advice = followsHeapSize
    ? 'the option heapSize sets this limit'
    : 'set the option limits.bytes to read it anyway';
  return `${cause} could fill the memory; ${advice}`;
}
