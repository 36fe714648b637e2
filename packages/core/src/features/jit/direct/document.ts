// The steps for a whole document, which start and end the direct path.

import type { DirectAccess, DirectReader } from '../../../kernel/data/direct.js';
import { NOT_DIRECT } from '../../../kernel/objects/engine.js';
import type { Plan } from '../../../kernel/plan/plan.js';
import { FAIL } from '../../../kernel/step/fault.js';
import type { Reader, Writer } from '../../../kernel/step/step.js';
import { secretKeysReadBy } from '../../secrets/secret-keys.js';
import { placeWarnings } from './plain-data.js';
import { directReaders, directWriters } from './twins.js';

const documentReaders = new WeakMap<Reader, Reader>();
const documentWriters = new WeakMap<Writer, Writer>();

/** A reading that fails may have skipped values, and damage in one of those goes before any issue. */
function checkWhole(reader: DirectReader): void {
  reader.position = 0;
  reader.discard(0);
}

function newDocumentReader(step: Reader, access: DirectAccess, plan: Plan): Reader | undefined {
  const read = directReaders.of(step, access);
  if (!read) return undefined;
  const readDocument: Reader = (input, run) => {
    const bytes = input as Uint8Array;
    const reader = access.reader(bytes, run.settings.formatOptions as never);
    try {
      const value = read(reader, run, 0);
      // What is said of a document with secrets depends on all of its data, which only the ordinary steps have.
      const hasReport = value === FAIL || run.warningCount > 0;
      const mayQuoteSecret = hasReport && secretKeysReadBy(step, plan).size > 0;
      if (reader.position === bytes.length && !mayQuoteSecret) {
        if (value === FAIL) checkWhole(reader);
        if (run.warningCount > 0) placeWarnings(reader, run);
        return value;
      }
    } catch {
      // The ordinary steps will meet the same. They know which of several errors comes first, and its place.
    } finally {
      reader.close();
    }
    run.state.warnings.length = 0;
    return NOT_DIRECT;
  };
  documentReaders.set(step, readDocument);
  return readDocument;
}

function newDocumentWriter(step: Writer, access: DirectAccess): Writer | undefined {
  const write = directWriters.of(step, access);
  if (!write) return undefined;
  const writeDocument: Writer = (value, run) => {
    const writer = access.writer(run.settings.formatOptions as never);
    return write(value, writer, run, 0) === FAIL ? FAIL : writer;
  };
  documentWriters.set(step, writeDocument);
  return writeDocument;
}

export function documentReader(step: Reader, access: DirectAccess, plan: Plan): Reader | undefined {
  return documentReaders.get(step) ?? newDocumentReader(step, access, plan);
}

export function documentWriter(step: Writer, access: DirectAccess): Writer | undefined {
  return documentWriters.get(step) ?? newDocumentWriter(step, access);
}
