import { addToGroup } from '@objmap/internal/maps';
import { type Node, type PropertyDeclaration, SyntaxKind } from 'ts-morph';
import type { Remark } from '../obstacle.js';
import { calleeOf, TRANSFORMER } from '../project/origin.js';
import type { Settings } from '../project/settings.js';
import { type Catalog, classesHeldBy, isMoved, type Model } from './catalog.js';
import type { Use } from './class-uses.js';
import { decoratorsOn, named, roleOf } from './decorators.js';
import { hidesSomething } from './instance-uses.js';

/** Which classes stay, and why. One that stays can keep others with it. */
export class Decisions {
  readonly reasons = new Map<Model, Remark>();
  /** Classes that the old libraries are called on directly, with no adapter to hand their parts to objmap. */
  readonly #used = new Set<Model>();
  readonly #direct = new Set<Model>();
  /** The uses inside a class's `@Transform`. They are gone if that class moves. */
  readonly #usesByOwner = new Map<Model, Use[]>();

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
    for (const use of uses) {
      const decorator = use.node.getFirstAncestorByKind(SyntaxKind.Decorator);
      const isInTransform =
        decorator && calleeOf(use.node)?.library === TRANSFORMER && named([decorator], 'Transform').length > 0;
      const owner = isInTransform && this.catalog.modelOf(decorator.getParent().getParent());
      if (owner) addToGroup(this.#usesByOwner, owner, use);
      else this.#leaveWithParts([use]);
    }
  }

  #leaveWithParts(uses: readonly Use[]): void {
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

  /** Notes the classes that objmap's own functions are called on, and all that those hold. */
  markDirect(models: readonly Model[]): void {
    for (const model of models) this.#direct.add(model);
    for (const model of this.#direct) {
      const held = model.node.getProperties().flatMap((property) => classesHeldBy(property, this.catalog));
      for (const each of [...model.family, ...held]) this.#direct.add(each);
    }
  }

  /** Leaves the classes that cannot move while others stay, until there are no more. */
  settle(): void {
    for (let count = -1; count !== this.reasons.size; ) {
      count = this.reasons.size;
      for (const model of this.catalog.candidates) {
        const stays = this.reasons.has(model);
        if (stays) {
          for (const relative of model.family) this.leave(relative, asRelative(model));
          this.#leaveWithParts(this.#usesByOwner.get(model) ?? []);
        }
        for (const property of model.node.getProperties()) {
          if (stays) this.#leaveHeldBy(model, property);
          else this.#leaveHolder(model, property);
        }
      }
    }
  }

  /** Whether objmap will know a class. */
  isDeclared(model: Model): boolean {
    return this.catalog.candidates.has(model) ? !this.reasons.has(model) : model.family.some(isMoved);
  }

  /** Whether Nest's pipe and interceptor are there to hand each class inside this one to its own library. */
  #hasFallbacks(model: Model): boolean {
    return this.settings.usesNest && !this.#direct.has(model);
  }

  #leaveHolder(holder: Model, property: PropertyDeclaration): void {
    if (this.#hasFallbacks(holder)) return;
    const held = classesHeldBy(property, this.catalog).find((each) => this.reasons.has(each));
    if (held) this.leave(holder, { node: property, text: `it holds ${held.name}, which stays` });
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
      if (!this.#hasFallbacks(holder) || needsDecorators) {
        this.leave(held, { node: property, text: `${holder.name} holds it, stays, and needs its old decorators` });
      }
    }
  }
}

function asRelative(model: Model): { node: Node; text: string } {
  return { node: model.node.getNameNode() ?? model.node, text: `it can only move together with ${model.name}` };
}
