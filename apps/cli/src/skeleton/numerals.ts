// An unquoted YAML scalar that looks like a number may be text: a version, a postcode, a telephone number.
import { type HookContext, hook, MappingError, type Mixin, type Type, t } from '@objmap/core';
import { yaml } from '@objmap/yaml';

/** A number that a `String` field could read too. */
export class Numeral {
  constructor(
    readonly value: number | bigint,
    readonly text: string,
  ) {}

  /** True for a whole number that is spelled as `t.float` writes it, such as `3.0`. */
  get isWholeFloat(): boolean {
    return Number.isSafeInteger(this.value) && this.text === `${this.value}.0`;
  }

  /** True if the number would be written back in another spelling. */
  get losesSpelling(): boolean {
    return !this.isWholeFloat && this.text !== String(this.value) && this.text !== yaml.encode(this.value).trim();
  }
}

/** A type of its own for a hook to match, which takes any value. */
const anyValue = (): Type<unknown> => t.refine(t.unknown, () => true, 'expected a value');

const Leaf = anyValue();
const Tree: Type<unknown> = t.union(
  t.array(() => Tree),
  t.record(() => Tree),
  Leaf,
);

/** Reads what `t.unknown` does. With the mixins `numerals`, it gives a `Numeral` for each unquoted number. */
export const Sample: Type<unknown> = anyValue();

// The hook gets the document read untyped, so a fault is reported at its place and not as the failure of a union.
const descend = hook(Sample, { unmarshal: (data: unknown, ctx: HookContext): unknown => ctx.unmarshal(Tree, data) });

const spell = hook(Leaf, {
  unmarshal(data: unknown, ctx: HookContext): unknown {
    if (typeof data !== 'number' && typeof data !== 'bigint') return data;
    try {
      return new Numeral(data, ctx.unmarshal(t.string, data));
    } catch (error) {
      // A tag such as `!!int` leaves no reading as text.
      if (error instanceof MappingError) return data;
      throw error;
    }
  },
});

/** The mixins for `Sample`. */
export const numerals: readonly Mixin[] = [descend, spell];
