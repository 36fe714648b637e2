import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';

/** The machine and the runtime, in one sentence. */
export function hardware(): string {
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  return `Measured on ${machine}, ${process.platform} ${process.arch}, Node ${process.versions.node}.`;
}

/** Replaces what stands between `<!-- bench:NAME -->` and `<!-- /bench:NAME -->` in a page. */
export function rewriteBlock(page: URL, name: string, content: string): void {
  const text = readFileSync(page, 'utf8');
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [start, end] = [text.indexOf(open), text.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`${page.pathname} lacks the markers ${open} and ${close}`);
  writeFileSync(page, `${text.slice(0, start)}${open}\n\n${content}\n\n${text.slice(end)}`);
}

/** A figure in a sentence: `<!--figure:NAME-->1.5<!--/figure-->`. Markdown does not let it begin a line. */
const FIGURE: RegExp = /<!--figure:([\w-]+)-->.*?<!--\/figure-->/g;

/** A page's text with the given figures between their markers. Other figures stay. */
export function withFigures(text: string, figures: ReadonlyMap<string, string>): string {
  return text.replace(FIGURE, (old, name: string) =>
    figures.has(name) ? `<!--figure:${name}-->${figures.get(name)}<!--/figure-->` : old,
  );
}
