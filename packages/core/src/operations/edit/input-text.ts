import { encodingOf } from '@objmap/internal/encodings';
import type { Issue } from '../../kernel/errors/issue.js';
import type { Settings } from '../call/settings.js';
import { type AnyFormat, placeOf } from '../codec/any-format.js';
import { ownText } from '../codec/decode.js';
import { TextReader } from '../codec/input/text-reader.js';
import { toWire } from '../codec/input/wire.js';
import { warnOfDocument } from '../codec/issues.js';

const OTHER_ENCODING: Issue = {
  code: 'unsupported',
  path: [],
  message:
    'the document is not in UTF-8, and the result is a string that still says so; save it in the encoding that it declares',
};

/** An input as text. A byte-order mark is given apart, to be put back before the result. */
export function textOf(format: AnyFormat, input: unknown, settings: Settings): { mark: string; text: string } {
  const [wire, place, reader] = [toWire(input), placeOf(settings), new TextReader()];
  const own = ownText(format, wire, place, settings);
  const text = reader.read(own ?? wire, true);
  // Only a format that decodes its own bytes names their encoding in its text.
  if (format.decodeText && typeof wire !== 'string') {
    const differsInUtf8 = own === undefined ? encodingOf(wire) !== 'utf-8' : /[^ -~\t\r\n]/.test(own);
    if (differsInUtf8) warnOfDocument([OTHER_ENCODING], { place, type: undefined }, settings);
  }
  return { mark: reader.marked ? '\ufeff' : '', text };
}
