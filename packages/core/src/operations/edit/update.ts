import { classOf } from '@objmap/internal/classes';
import { isPlain, isRecord } from '@objmap/internal/plain-object';
import { t } from '../../kernel/declare/t.js';
import { modelOfInstance } from '../../kernel/describe/model.js';
import { wrongCall } from '../../kernel/errors/errors.js';
import type { Settings } from '../call/settings.js';
import type { AnyFormat } from '../codec/any-format.js';
import { typesReadAs } from '../codec/functions.js';
import { checkUpdatable } from './heap.js';
import { textOf } from './input-text.js';
import { EditSession } from './session.js';

/** The type to read the old text with, where none is known. The text may hold another member of the value's family. */
function typeOf(value: unknown): unknown {
  if (!isRecord(value) || isPlain(value)) return t.unknown;
  return modelOfInstance(value)?.familyRoot ?? classOf(value);
}

/** Writes what has changed in `value` into the text that it was read from. */
export function update(format: AnyFormat, input: unknown, value: unknown, given: Settings): string {
  const { mark, text } = textOf(format, input, given);
  const countMembers = checkUpdatable(format, text, given);
  const type = given.type ?? typesReadAs.get(value as object);
  const session = new EditSession(format, type ?? typeOf(value), { ...given, type });
  session.countMembers = countMembers;
  const after = session.dataOf(value);
  if (type === undefined && session.type === t.unknown && session.tracker.plans.size > 0) {
    wrongCall(
      'update has no model for a plain value that holds instances; pass the instance that was read, or give the option type',
    );
  }
  // The text's warnings were heard when the value was read.
  return mark + session.rewrite(text, session.read(input, text).old, value, after);
}
