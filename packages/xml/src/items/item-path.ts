import { ObjmapError } from '@objmap/core';
import { type KeyName, parseKey, uriOf } from '../keys.js';
import type { Namespaces } from '../namespaces.js';
import { areAlike } from '../read/near-miss.js';
import type { Element } from '../syntax/tree.js';

/** Undefined stands for any element. */
type Step = KeyName | undefined;

function stepsOf(key: string | number, namespaces: Namespaces): Step[] {
  const { wrappers, target } = parseKey(String(key));
  if (target.kind !== 'element' && target.kind !== 'rest') {
    throw new ObjmapError(`in XML, the option at takes the names of elements, got ${JSON.stringify(key)}`);
  }
  const steps = [...wrappers.map(({ name }) => name), target.kind === 'element' ? target.name : undefined];
  const undeclared = steps.find((name) => name && uriOf(name, namespaces) === undefined);
  if (!undeclared) return steps;
  throw new ObjmapError(`the option at has the prefix ${undeclared.prefix}; declare it in XML's option namespaces`);
}

/** Follows the option `at`, as it hears of the elements below the root that are not inside an item. */
export class ItemPath {
  private readonly steps: readonly Step[];
  /** How many of the open elements below the root are on the path. */
  private reached = 0;
  private hasItems = false;
  /** The path of the first element elsewhere that has nearly the items' name. */
  private nearMiss: string[] | undefined;

  constructor(
    private readonly at: readonly (string | number)[],
    /** The model's namespaces. The root may add a default one. */
    public namespaces: Namespaces,
  ) {
    this.steps = at.length > 0 ? at.flatMap((key) => stepsOf(key, namespaces)) : [undefined];
  }

  /** True if a tag of this name could start an item, before its namespace is known. The root's children are at depth 1. */
  mayBeItem(tagName: string, depth: number): boolean {
    if (depth !== this.reached + 1 || depth !== this.steps.length) return false;
    const step = this.steps[this.reached];
    return !step || tagName.slice(tagName.indexOf(':') + 1) === step.local;
  }

  /** Hears of an element's start, and says whether it is an item. */
  open(element: Element, depth: number): boolean {
    const step = this.steps[this.reached];
    const matches = !step || (step.local === element.local && uriOf(step, this.namespaces) === element.uri);
    if (depth !== this.reached + 1 || !matches) this.lookForNearMiss(element);
    else if (depth < this.steps.length) this.reached++;
    else this.hasItems = true;
    return matches && depth === this.reached + 1 && depth === this.steps.length;
  }

  close(depth: number): void {
    if (depth === this.reached && depth > 0) this.reached--;
  }

  /** No items are no error, so a mistake in the path would lose all of them in silence. */
  get warning(): string | undefined {
    if (this.hasItems || !this.nearMiss) return undefined;
    const [wanted, found] = [JSON.stringify(this.at), JSON.stringify(this.nearMiss)];
    return `no element is at ${wanted}, but one is at ${found}; the option at starts below the root`;
  }

  private lookForNearMiss(element: Element): void {
    const wanted = this.steps.at(-1);
    if (this.hasItems || this.nearMiss || !wanted || !areAlike(wanted.local, element.local)) return;
    this.nearMiss = [];
    for (let step = element; step.parent; step = step.parent) this.nearMiss.unshift(this.namespaces.spell(step));
  }
}
