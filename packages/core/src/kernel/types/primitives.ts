import { hasExponent } from '@objmap/internal/decimal-text';
import { ExactNumber, valueAs } from '../data/source-scalar.js';
import type { Key } from '../data/walk.js';
import { exactValue } from '../step/exact-numbers.js';
import { FAIL, wrongType } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { withDigits } from './decimal.js';
import { BOOLEAN, STRING } from './forms.js';
import { booleanOfForm, withAllReadings } from './readings.js';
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
      const ownText = builder.coercesExplicitly ? ownTextOf(data, run, parent, key) : undefined;
      return ownText ?? readAs(this, withAllReadings(data, builder, run, parent, key), run);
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
      const value = readAs(this, withAllReadings(data, builder, run, parent, key), run);
      return value === FAIL ? (booleanOfForm(data, builder, run) ?? FAIL) : value;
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

/** The source text of a double that has a fraction and no exponent, such as `19.90`. */
function ownTextOf(data: unknown, run: Run, parent: object | undefined, key: Key | undefined): string | undefined {
  const exact = typeof data === 'number' ? withDigits(exactValue(data, run, parent, key), run, parent, key) : undefined;
  return exact instanceof ExactNumber && !hasExponent(exact.digits) ? exact.digits : undefined;
}
