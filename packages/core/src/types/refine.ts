import type { TypeNode } from '../declare/type.js';
import { show } from '../errors/show.js';
import { FAIL, type Failure, type Fault } from '../step/fault.js';
import type { Reader, Writer } from '../step/step.js';
import { passesCheck, synchronous } from '../step/user-code.js';
import type { Builder } from './builder.js';
import { WrapperType } from './modifiers.js';
import type { LazyType } from './resolved-type.js';

export class RefineType extends WrapperType {
  readonly kind = 'refine';

  constructor(
    node: TypeNode,
    inner: LazyType,
    private readonly predicate: (value: unknown) => unknown,
    private readonly message: string,
  ) {
    super(node, inner);
  }

  private readonly ownFault = (value: unknown): Fault | undefined => {
    const { predicate, message } = this;
    return synchronous(predicate(value))
      ? undefined
      : { code: 'value', message: () => `${message}, got ${show(value)}` };
  };

  override brokenRefinement(value: unknown): Failure | undefined {
    return super.brokenRefinement(value) ?? this.ownFault(value);
  }

  reader(builder: Builder): Reader {
    const readInner = builder.reader(this.inner());
    return (data, run, depth, parent, key) => {
      const value = readInner(data, run, depth, parent, key);
      return value !== FAIL && passesCheck(run, this.ownFault, value) ? value : FAIL;
    };
  }

  writer(builder: Builder): Writer {
    const writeInner = builder.writer(this.inner());
    return (value, run, depth) => {
      // The inner type goes first, so that the predicate only sees values of that type.
      const data = writeInner(value, run, depth);
      return data !== FAIL && passesCheck(run, this.ownFault, value) ? data : FAIL;
    };
  }
}
