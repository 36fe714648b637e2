// The way from the direct path to the ordinary steps, for one value.

import type { DirectReader, DirectWriter } from '../../../kernel/data/direct.js';
import { type Key, type Path, pathFinder } from '../../../kernel/data/walk.js';
import { FAIL } from '../../../kernel/step/fault.js';
import { type Run, statePart } from '../../../kernel/step/run.js';
import type { Reader, Writer } from '../../../kernel/step/step.js';

/** Plain data that was read out of a document, and that a warning may be about. */
interface Excerpt {
  /** A list of one, so that a scalar has a parent too. */
  readonly box: readonly [data: unknown];
  readonly offset: number;
}

const excerpts = statePart((): Excerpt[] => []);

/** Notes where in the document some plain data starts, so that a warning about it gets its path. */
export function noteExcerpt(run: Run, box: Excerpt['box'], offset: number): void {
  excerpts(run).push({ box, offset });
}

/** Converts plain data that was read at `offset`. */
export function convertData(step: Reader, data: unknown, offset: number, run: Run, depth: number): unknown {
  const box = [data] as const;
  const { warningCount } = run;
  const value = step(data, run, depth, box, 0);
  if (run.warningCount > warningCount) noteExcerpt(run, box, offset);
  return value;
}

/** Reads the next value as plain data, and converts that. */
export function readAsData(step: Reader, reader: DirectReader, run: Run, depth: number): unknown {
  const offset = reader.position;
  return convertData(step, reader.value(depth), offset, run, depth);
}

/** Converts a value to plain data, and writes that. */
export function writeAsData(step: Writer, value: unknown, writer: DirectWriter, run: Run, depth: number): unknown {
  const data = step(value, run, depth);
  if (data !== FAIL) writer.value(data);
  return data;
}

/** The paths of the values at some offsets of a sound document. None of them lies deeper than `maxDepth`. */
function pathsAt(offsets: ReadonlySet<number>, reader: DirectReader, maxDepth: number): Map<number, Path> {
  const paths = new Map<number, Path>();
  const path: Key[] = [];
  function visitMember(key: Key): void {
    path.push(key);
    visit();
    path.pop();
  }
  function visit(): void {
    if (offsets.has(reader.position)) paths.set(reader.position, [...path]);
    const length = path.length < maxDepth ? reader.enterList() : -1;
    const size = path.length < maxDepth && length < 0 ? reader.enterRecord() : -1;
    if (length < 0 && size < 0) reader.skip();
    for (let index = 0; index < length; index++) visitMember(index);
    for (let index = 0; index < size; index++) visitMember(String(reader.value(0)));
  }
  reader.position = 0;
  visit();
  return paths;
}

/** Gives each warning its whole path. There is no plain data of the whole document in which it could be looked up. */
export function placeWarnings(reader: DirectReader, run: Run): void {
  const all = excerpts(run);
  const paths = pathsAt(new Set(all.map(({ offset }) => offset)), reader, run.cycleCheckDepth);
  const pathInBoxes = pathFinder(all.map(({ box }) => box));
  const pathTo = (parent: unknown): Path => {
    const [excerptIndex, _indexInBox, ...below] = pathInBoxes(parent) ?? [];
    return [...(paths.get(all[excerptIndex as number]?.offset ?? 0) ?? []), ...below];
  };
  const boxes = new Set<unknown>(all.map(({ box }) => box));
  const { warnings } = run.state;
  for (const [index, { parent, path, fault }] of warnings.entries()) {
    warnings[index] = { parent: undefined, fault, path: [...pathTo(parent), ...path.slice(boxes.has(parent) ? 1 : 0)] };
  }
}
