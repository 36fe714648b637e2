import { withOptions } from '../call/settings.js';
import type { ExactEditingCodec } from '../codec/codec.js';
import type { CodecSetup } from '../codec/setup.js';
import { editAll, editOne } from './edit.js';
import { update } from './update.js';

type EditMethods = Pick<ExactEditingCodec, 'edit' | 'editAll' | 'update'>;

/** A codec's methods for changing a text in place. Its format must have `edit`. */
export function editMethodsOn({ format, defaults, readRules, writeRules }: CodecSetup): EditMethods {
  return {
    edit: (type, text, change, options) =>
      editOne(format, type, text, change, withOptions(defaults, options, readRules)),
    editAll: (type, text, change, options) =>
      editAll(format, type, text, change, withOptions(defaults, options, readRules)),
    update: (text, value, options) => update(format, text, value, withOptions(defaults, options, writeRules)),
  };
}
