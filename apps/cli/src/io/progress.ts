import { printable } from '@objmap/internal/printable';

const FIRST_DELAY_MS = 500;
const INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

let shown = false;

/** Takes the progress line off the terminal, so that other output can use the line. */
export function clearProgress(): void {
  if (shown) process.stderr.write(CLEAR_LINE);
  shown = false;
}

/** Gives a function to call with the size of each chunk read. On a terminal, it shows how far a long read has come. */
export function trackProgress(name: string, total: number | undefined): (bytes: number) => void {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === 'dumb') return () => {};
  let read = 0;
  let due = performance.now() + FIRST_DELAY_MS;
  return (bytes) => {
    read += bytes;
    if (performance.now() < due) return;
    due = performance.now() + INTERVAL_MS;
    const part = total ? ` (${Math.floor((100 * read) / total)}%)` : '';
    const line = `${printable(name)}: ${(read / 1e6).toFixed(1)} MB${part}`;
    // A line that wrapped could not be cleared.
    stderr.write(CLEAR_LINE + line.slice(-((stderr.columns || 80) - 1)));
    shown = true;
  };
}
