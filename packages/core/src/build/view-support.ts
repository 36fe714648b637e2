import { declarationOf, lineageOf } from '../declare/registry.js';
import type { Issue } from '../errors/issue.js';
import type { Step } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import type { Scope } from './scope.js';
import type { Shape } from './shape.js';

/** What a view class adds to its declaration. The rest of the core reaches views only through this. */
export interface ViewSupport {
  /** Reads without converting anything yet. */
  reader(type: Resolved, scope: Scope): Step;
  /** Makes an instance that was read whole as read-only as a view. */
  seal(object: object, shape: Shape): void;
}

/** What a view holds under `VIEW`. */
export interface ViewState {
  /** All its faults, with paths that start at the view. */
  issues(): readonly Issue[];
  /** For a view that stands in for an object built whole: that object, which alone has the private members. */
  whole?(): object;
}

export type MaybeView = { readonly [VIEW]?: ViewState };

export const VIEW: unique symbol = Symbol.for('objmap.view');

export function viewSupportOf(type: Resolved): ViewSupport | undefined {
  const lineage = type.kind === 'class' ? lineageOf(type.class) : [];
  return lineage.map((link) => declarationOf(link).view as ViewSupport | undefined).find(Boolean);
}
