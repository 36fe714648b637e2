// A value that MessagePack cannot hold is written as the byte that no value starts with. Its path is then found in
// the bytes, so that nothing has to track a path while all goes well.
import { MappingError } from '@objmap/core';
import { kinds, LIST, MAP, NEVER_USED } from '../headers.js';
import { Reader } from '../read/reader.js';

type Path = (string | number)[];

/** The first value of a document that could not be written. */
export interface Unwritable {
  readonly value: unknown;
  readonly message: string;
}

/** The path from the next value to the first unwritable one in it. Without one, it moves past the value. */
function pathToUnwritable(reader: Reader, unwritable: Unwritable): Path | undefined {
  const head = reader.peek();
  const kind = kinds[head];
  if (head === NEVER_USED) return [];
  if (kind !== LIST && kind !== MAP) return void reader.skip();

  const count = reader.header(head);
  for (let index = 0; index < count; index++) {
    const keyOffset = reader.position;
    if (kind === MAP && pathToUnwritable(reader, unwritable)) return [String(unwritable.value)];
    const below = pathToUnwritable(reader, unwritable);
    if (!below) continue;
    if (kind === LIST) return [index, ...below];
    reader.position = keyOffset;
    const key = reader.value(0);
    return [typeof key === 'number' ? key : String(key), ...below];
  }
  return undefined;
}

/** The error for a document that holds an unwritable value. */
export function unwritableError(document: Uint8Array, unwritable: Unwritable): MappingError {
  const path = pathToUnwritable(new Reader(document, Number.POSITIVE_INFINITY), unwritable) ?? [];
  return new MappingError([{ code: 'unsupported', path, message: unwritable.message }]);
}
