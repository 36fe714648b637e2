import { valueAs } from '../data/source-scalar.js';
import { wrongType } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { BOOLEAN, STRING } from './forms.js';
import { withAllReadings } from './readings.js';
import { ResolvedType } from './resolved-type.js';

export class StringType extends ResolvedType {
  readonly kind = 'string';
  override readonly class = String;
  readonly expected = 'a string';

  forms(): number {
    return STRING;
  }

  holds(value: unknown): boolean {
    return typeof value === 'string';
  }

  reader(builder: Builder): Reader {
    return (data, run, _depth, parent, key) => {
      if (typeof data === 'string') return data;
      return readAs(this, withAllReadings(data, builder, run, parent, key), run);
    };
  }

  writer(): Writer {
    return (value, run) => (typeof value === 'string' ? value : wrongType(run, this.expected, value));
  }
}

export class BooleanType extends ResolvedType {
  readonly kind = 'boolean';
  override readonly class = Boolean;
  readonly expected = 'a boolean';

  forms(): number {
    return BOOLEAN;
  }

  holds(value: unknown): boolean {
    return typeof value === 'boolean';
  }

  reader(builder: Builder): Reader {
    return (data, run, _depth, parent, key) => {
      if (typeof data === 'boolean') return data;
      return readAs(this, withAllReadings(data, builder, run, parent, key), run);
    };
  }

  writer(): Writer {
    return (value, run) => (typeof value === 'boolean' ? value : wrongType(run, this.expected, value));
  }
}

function readAs(type: StringType | BooleanType, data: unknown, run: Run): unknown {
  const value = valueAs(data, type.kind);
  return type.holds(value) ? value : wrongType(run, type.expected, data);
}
