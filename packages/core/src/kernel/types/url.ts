import { valueAs } from '../data/source-scalar.js';
import type { Class } from '../declare/type.js';
import { wrongType, wrongValue } from '../step/fault.js';
import type { Reader, Writer } from '../step/step.js';
import { mayWiden } from '../step/wider-readings.js';
import { STRING } from './forms.js';
import { ResolvedType } from './resolved-type.js';

export class UrlType extends ResolvedType {
  readonly kind = 'url';
  override readonly class: Class<object> = URL;
  readonly expected = 'a URL';

  forms(): number {
    return STRING;
  }

  holds(value: unknown): boolean {
    return value instanceof URL;
  }

  reader(): Reader {
    return (data, run) => {
      if (data instanceof URL && mayWiden(run)) return new URL(data.href);
      const text = valueAs(data, 'string');
      if (typeof text !== 'string') return wrongType(run, this.expected, data);
      try {
        return new URL(text);
      } catch {
        return wrongValue(run, 'an absolute URL', data);
      }
    };
  }

  writer(): Writer {
    return (value, run) => (value instanceof URL ? value.href : wrongType(run, 'a URL object', value));
  }
}
