// The rest of the core reaches views only through this, so a bundle that does not use them holds none of their code.

import { lineageOf } from '@objmap/internal/classes';
import { declarationOf } from '../declare/registry.js';
import type { Field } from '../describe/field.js';
import type { Issue } from '../errors/issue.js';
import type { Reader } from '../step/step.js';
import { ClassType } from '../types/objects.js';
import type { ResolvedType } from '../types/resolved-type.js';
import type { Scope } from './scope.js';

/**
 * What a view class adds to its declaration. Other installed copies of the core call it too, older ones included, so
 * these names never change.
 */
export interface ViewSupport {
  /** What an older copy calls, with its own type and scope. It gets a reader of the whole object. */
  reader(type: ResolvedType, scope: Pick<Scope, 'reader'>): Reader;
  /** Makes an instance that was read whole as read-only as a view. */
  seal(object: object, plan: { readonly slots: readonly Pick<Field, 'property' | 'access'>[] }): void;
}

/** What a view holds under `VIEW`. */
export interface ViewState {
  /** All its faults, with paths that start at the view. */
  issues(): readonly Issue[];
  /** For a view that stands in for an object built whole: that object. */
  whole?(): object;
}

export const VIEW: unique symbol = Symbol.for('objmap.view');

export type MaybeView = { readonly [VIEW]?: ViewState };

/** For this copy's view classes: makes the reader that converts nothing yet. Another copy's are read whole. */
export const lazyReaderMakers = new WeakMap<ViewSupport, (type: ResolvedType, scope: Scope) => Reader>();

export function viewSupportOf(type: ResolvedType): ViewSupport | undefined {
  const lineage = type instanceof ClassType ? lineageOf(type.class) : [];
  return lineage.map((link) => declarationOf(link).view as ViewSupport | undefined).find(Boolean);
}

export function lazyReaderOf(type: ResolvedType, scope: Scope): Reader | undefined {
  const support = viewSupportOf(type);
  return support && lazyReaderMakers.get(support)?.(type, scope);
}
