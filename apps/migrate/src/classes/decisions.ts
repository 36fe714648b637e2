import type { Node, PropertyDeclaration } from 'ts-morph';
import type { Remark } from '../obstacle.js';
import type { Settings } from '../project/settings.js';
import { type Catalog, classesHeldBy, isMoved, type Model } from './catalog.js';
import type { Use } from './class-uses.js';
import { decoratorsOn, named, roleOf } from './decorators.js';
import { hidesSomething } from './instance-uses.js';
import type { Plan } from './plan.js';

/** Which classes stay, and why. One that stays can keep others with it. */
export class Decisions {
  readonly reasons = new Map<Model, Remark>();
  /** Classes that the old libraries are called on directly, with no adapter to hand their parts to objmap. */
  readonly #used = new Set<Model>();

  constructor(
    readonly catalog: Catalog,
    readonly settings: Settings,
  ) {}

  /** Leaves a class as it is. The first reason is the one that is reported. */
  leave(model: Model, reason: Remark): void {
    if (this.catalog.candidates.has(model) && !this.reasons.has(model)) this.reasons.set(model, reason);
  }

  /** Leaves the classes that the old libraries are called on, and all that those hold. */
  leaveUsed(uses: readonly Use[]): void {
    const queue = [...uses];
    for (const { model, node, text } of queue) {
      if (this.#used.has(model)) continue;
      this.#used.add(model);
      this.leave(model, { node, text });
      for (const relative of model.family) queue.push({ model: relative, ...asRelative(model) });
      for (const property of model.node.getProperties()) {
        const reason = { node: property, text: `${model.name} holds it, and is used with the old libraries` };
        queue.push(...classesHeldBy(property, this.catalog).map((held) => ({ model: held, ...reason })));
      }
    }
  }

  /** Leaves the classes that cannot move while others stay, until there are no more. */
  settle(plans: ReadonlyMap<Model, Plan>): void {
    for (let count = -1; count !== this.reasons.size; ) {
      count = this.reasons.size;
      for (const model of [...this.reasons.keys()]) {
        for (const relative of model.family) this.leave(relative, asRelative(model));
        for (const property of model.node.getProperties()) this.#leaveHeldBy(model, property);
      }
      // Outside Nest, objmap would map a class that has not moved without its checks.
      for (const [model, plan] of this.settings.usesNest ? [] : plans) {
        const held = plan.held.find((each) => this.reasons.has(each.model));
        if (held) this.leave(model, { node: held.node, text: `it holds ${held.model.name}, which stays` });
      }
    }
  }

  /** The classes of a plan's fields that objmap will not know. */
  undeclaredIn(plan: Plan): Plan['held'] {
    const isDeclared = (model: Model) =>
      this.catalog.candidates.has(model) ? !this.reasons.has(model) : model.family.some(isMoved);
    return plan.held.filter((each) => !isDeclared(each.model));
  }

  #leaveHeldBy(holder: Model, property: PropertyDeclaration): void {
    const decorators = decoratorsOn(property);
    const [type] = named(decorators, 'Type');
    const isReshaped =
      named(decorators, 'Transform').length > 0 ||
      decorators.some((each) => ['wrapper', 'unknown'].includes(roleOf(each))) ||
      (type?.getArguments().length ?? 0) > 1 ||
      /\b(Map|Set)</.test(property.getTypeNode()?.getText() ?? '');
    for (const held of classesHeldBy(property, this.catalog)) {
      // With @Type, a class's @Exclude also applies to a plain object in its place.
      const needsDecorators = isReshaped || (type && held.family.some(hidesSomething));
      if (!this.settings.usesNest || needsDecorators) {
        this.leave(held, { node: property, text: `${holder.name} holds it, stays, and needs its old decorators` });
      }
    }
  }
}

function asRelative(model: Model): { node: Node; text: string } {
  return { node: model.node.getNameNode() ?? model.node, text: `it can only move together with ${model.name}` };
}
