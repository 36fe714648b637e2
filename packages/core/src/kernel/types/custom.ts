import type { NativeTypes } from '../data/native.js';
import type { TypeNode } from '../declare/type.js';
import { FAIL, wrongType } from '../step/fault.js';
import type { Reader, Writer } from '../step/step.js';
import { callUser } from '../step/user-code.js';
import type { Builder } from './builder.js';
import { ABSENT } from './forms.js';
import { type LazyType, ResolvedType } from './resolved-type.js';

export class CustomType extends ResolvedType {
  readonly kind = 'custom';

  constructor(
    node: TypeNode,
    /** The type of its data. */
    readonly from: LazyType,
    private readonly unmarshal: (data: unknown) => unknown,
    private readonly marshal: (value: unknown) => unknown,
  ) {
    super(node);
  }

  get expected(): string {
    return this.from().expected;
  }

  override get children(): readonly ResolvedType[] {
    return [this.from()];
  }

  override get recognizesOwnValues(): boolean {
    return false;
  }

  forms(native: NativeTypes): number {
    return this.from().forms(native) & ~ABSENT;
  }

  holds(value: unknown): boolean {
    return value === null ? this.nullable : value !== undefined;
  }

  reader(builder: Builder): Reader {
    const readFrom = builder.hookless.reader(this.from());
    return (data, run, depth, parent, key) => {
      const input = readFrom(data, run, depth, parent, key);
      const value = input === FAIL ? FAIL : callUser(run, this.unmarshal, input);
      if (value !== FAIL) run.settings.observer?.converted(data, value);
      return value;
    };
  }

  writer(builder: Builder): Writer {
    const writeFrom = builder.hookless.writer(this.from());
    return (value, run, depth) => {
      if (!this.holds(value)) return wrongType(run, 'a value', value);
      const output = callUser(run, this.marshal, value);
      const data = output === FAIL ? FAIL : writeFrom(output, run, depth);
      if (data !== FAIL) run.settings.observer?.converted(value, data);
      return data;
    };
  }
}
