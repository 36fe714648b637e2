import { DeclarationError, type Issue, type MapOptions, ObjmapError } from '@objmap/core';
import fc from 'fast-check';
import { runs } from '../generator/cases.js';
import { type Reach, Tally } from '../generator/tally.js';
import { nodeOf, type Workshop } from './declare.js';
import { Markers } from './markers.js';
import type { Caller, Node } from './nodes.js';
import { type Random, type Sample, sampleOf, seededRandom, valueFrom } from './samples.js';
import { type FormatName, type MarkedSpec, markedSpecs } from './spec.js';

/** A generated model, ready for use. */
export class MarkedCase {
  readonly markers = new Markers();
  readonly random: Random;
  readonly root: Node;
  /** The initial values that all instances of a class share. */
  readonly constants: unknown[] = [];
  /** A test may set this, to make the model's own functions misbehave. */
  trap: Workshop['trap'] = (value) => value;
  /** Each issue that the option `messages` has been asked about. */
  readonly seenByMessages: Issue[] = [];
  private readonly mixins: Workshop['mixins'] = [];

  constructor(
    readonly spec: MarkedSpec,
    derives = true,
  ) {
    const { mixins, constants } = this;
    let count = 0;
    this.random = seededRandom(spec.seed);
    const initialValueOf = (node: Node) => {
      const sample = sampleOf(node, this.markers, this.random);
      return () => valueFrom(sample);
    };
    const trap: Workshop['trap'] = (...args) => this.trap(...args);
    this.root = nodeOf(spec.root, [], { derives, mixins, constants, initialValueOf, trap, nextNumber: () => count++ });
  }

  /** True if a hook or a converter reads any part of it. */
  get hasHooks(): boolean {
    return /"(hook|converted)"/.test(JSON.stringify(this.spec));
  }

  /** A sample whose markers are all new. */
  sample(keyPrefix?: string): Sample {
    return sampleOf(this.root, this.markers, this.random, keyPrefix);
  }

  /** A caller who names no group. */
  guest(format: FormatName): Caller {
    return { format, isAdmin: false, optIn: !!this.spec.call.optIn };
  }

  admin(format: FormatName): Caller {
    return { format, isAdmin: true, optIn: false };
  }

  /** Makes a call as a caller. Any error but objmap's own fails the test. */
  attempt<T>({ isAdmin, optIn }: Caller, call: (options: MapOptions) => T): Attempt<T> {
    const warnings: Issue[] = [];
    const onWarning = (warning: Issue) => warnings.push(warning);
    const messages = (issue: Issue) => void this.seenByMessages.push(issue);
    const { mixins, spec } = this;
    const options = { ...spec.call, optIn, groups: isAdmin ? ['admin'] : [], mixins, onWarning, messages };
    try {
      return { value: call(options), warnings };
    } catch (error) {
      if (error instanceof ObjmapError || error instanceof DeclarationError) return { error, warnings };
      throw error;
    }
  }
}

export interface Attempt<T = unknown> {
  readonly value?: T;
  readonly error?: Error & { readonly issues?: readonly Issue[] };
  readonly warnings: readonly Issue[];
}

/**
 * Checks a property for generated models. `least` says, for each kind of case, how many must reach the check for every
 * hundred models.
 */
export function forAllMarkedModels(
  least: Record<string, number>,
  check: (model: MarkedCase, reach: Reach) => void,
  factor = 2,
): void {
  const tally = new Tally(least);
  const parameters = runs(factor);
  fc.assert(
    fc.property(markedSpecs, (spec) => check(new MarkedCase(spec), tally.reach)),
    { ...parameters, includeErrorInReport: true },
  );
  tally.expectEnough(parameters.numRuns);
}
