import { isSet } from '../data/built-ins.js';
import { behavesAsSet } from '../data/collections.js';
import type { TypeNode } from '../declare/type.js';
import { isStackOverflow, LimitError } from '../errors/errors.js';
import { enterContainer } from '../step/cycles.js';
import { addFault, FAIL, type Failure, type FaultGroup, fail, isFull, wrongType, wrongValue } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Step, Writer } from '../step/step.js';
import { mayWiden } from '../step/wider-readings.js';
import type { Builder } from './builder.js';
import { orListOfOne } from './form-data.js';
import { LIST } from './forms.js';
import { CollectionType, firstBrokenRefinement, type LazyType, type ResolvedType } from './resolved-type.js';

/** Converts each item, with one step for all or one for each place. `container` is what the items came out of. */
export function mapItems(
  items: readonly unknown[],
  steps: Reader | readonly Reader[],
  run: Run,
  depth: number,
  container: object = items,
): unknown[] | typeof FAIL {
  if (!enterContainer(container, run, depth)) return FAIL;
  // A copy that is then overwritten has no holes and no spare room.
  const results = [...items];
  let faults: FaultGroup | undefined;
  for (let index = 0; index < items.length; index++) {
    const step = typeof steps === 'function' ? steps : (steps[index] as Reader);
    const result = step(items[index], run, depth + 1, items, index);
    if (result !== FAIL) {
      results[index] = result;
      continue;
    }
    faults = addFault(faults, index, run.failure);
    if (isFull(faults, run)) break;
  }
  if (faults) return fail(run, faults);
  run.settings.observer?.converted(container, results);
  return results;
}

function listStep(itemStep: Reader): Step {
  return (list, run, depth) =>
    Array.isArray(list) ? mapItems(list, itemStep, run, depth) : wrongType(run, 'a list', list);
}

function listReader(readItem: Reader, builder: Builder): Reader {
  return orListOfOne(listStep(readItem), readItem, builder);
}

/** A collection that is written as a list of items of one type. */
abstract class ListType extends CollectionType {
  readonly expected = 'a list';

  constructor(
    node: TypeNode,
    readonly item: LazyType,
  ) {
    super(node);
  }

  override get children(): readonly ResolvedType[] {
    return [this.item()];
  }

  forms(): number {
    return LIST;
  }

  override brokenRefinement(value: unknown): Failure | undefined {
    return firstBrokenRefinement(Array.from(value as Iterable<unknown>, (item, index) => [index, this.item(), item]));
  }
}

export class ArrayType extends ListType {
  readonly kind = 'array';

  override get makeEmpty(): () => unknown {
    return () => [];
  }

  holds(value: unknown): boolean {
    return Array.isArray(value) && value.every((item) => this.item().holds(item));
  }

  reader(builder: Builder): Reader {
    return listReader(builder.reader(this.item()), builder);
  }

  writer(builder: Builder): Writer {
    return listStep(builder.writer(this.item()));
  }
}

/** True for a Set and, as a wider reading, for what behaves as one. */
function takesAsSet(value: unknown, run: Run): value is ReadonlySet<unknown> {
  return isSet(value) || (behavesAsSet(value) && mayWiden(run));
}

export function setWriter(writeItem: Writer): Writer {
  return (value, run, depth) =>
    takesAsSet(value, run) ? mapItems([...value], writeItem, run, depth, value) : wrongType(run, 'a Set', value);
}

/** V8 holds at most 2^24 items in a Set, and throws a RangeError for more. */
function setOf(items: readonly unknown[], run: Run): unknown {
  try {
    return new Set(items);
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    throw new LimitError('bytes', run.settings.limits.bytes, undefined, 'a list has more items than a Set can hold');
  }
}

export class SetType extends ListType {
  readonly kind = 'set';

  override get makeEmpty(): () => unknown {
    return () => new Set();
  }

  holds(value: unknown): boolean {
    return behavesAsSet(value) && [...value].every((item) => this.item().holds(item));
  }

  reader(builder: Builder): Reader {
    const readItem = builder.reader(this.item());
    const readList = listReader(readItem, builder);
    return (data, run, depth, parent, key) => {
      const isLiveSet = behavesAsSet(data) && mayWiden(run);
      const items = isLiveSet
        ? mapItems([...data], readItem, run, depth, data)
        : readList(data, run, depth, parent, key);
      if (items === FAIL) return FAIL;
      const value = setOf(items as unknown[], run);
      run.settings.observer?.converted(data, value);
      return value;
    };
  }

  writer(builder: Builder): Writer {
    return setWriter(builder.writer(this.item()));
  }
}

export class TupleType extends CollectionType {
  readonly kind = 'tuple';

  constructor(
    node: TypeNode,
    readonly items: () => readonly ResolvedType[],
  ) {
    super(node);
  }

  get expected(): string {
    return `a list of ${this.items().length}`;
  }

  override get children(): readonly ResolvedType[] {
    return this.items();
  }

  forms(): number {
    return LIST;
  }

  holds(value: unknown): boolean {
    const items = this.items();
    return (
      Array.isArray(value) && value.length === items.length && items.every((item, index) => item.holds(value[index]))
    );
  }

  override brokenRefinement(value: unknown): Failure | undefined {
    return firstBrokenRefinement(this.items().map((item, index) => [index, item, (value as unknown[])[index]]));
  }

  reader(builder: Builder): Reader {
    const itemReaders = this.items().map((item) => builder.reader(item));
    const readTuple = this.step(itemReaders);
    return itemReaders.length === 1 ? orListOfOne(readTuple, itemReaders[0] as Reader, builder) : readTuple;
  }

  writer(builder: Builder): Writer {
    return this.step(this.items().map((item) => builder.writer(item)));
  }

  private step(itemSteps: readonly Reader[]): Step {
    const { expected } = this;
    return (list, run, depth) => {
      if (!Array.isArray(list)) return wrongType(run, expected, list);
      if (list.length !== itemSteps.length) return wrongValue(run, expected, list, ` of ${list.length}`);
      return mapItems(list, itemSteps, run, depth);
    };
  }
}
