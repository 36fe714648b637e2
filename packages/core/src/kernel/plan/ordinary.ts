// The options that generated code can be trusted with. Their whole effect is in a plan's properties, which the generator
// reads, or in the steps that it calls. Any other option sends its field, its class or its call to the closures. So a new
// option works in every engine from the start, and is added here only once the differential tests cover it.
import { definitions } from '../types/constraints/definitions.js';

const style = ['optIn', 'rename', 'skipNull', 'skipDefaults', 'nullAsMissing', 'unknownKeys'];

const ordinaryOptions = {
  call: new Set([
    ...style,
    'format',
    'mixinFor',
    'enumsAsValue',
    'coerce',
    'jit',
    'structural',
    'lenientWrite',
    'groups',
    'typeDirection',
  ]),
  class: new Set([...style, 'mixins', 'discriminator', 'tag', 'fallback', 'asArray', 'construct', 'byFormat', 'doc']),
  field: new Set([
    ...['name', 'aliases', 'skip', 'groups', 'byFormat', 'default', 'required', 'nullAsMissing'],
    ...[
      'skipNull',
      'skipDefaults',
      'skipIf',
      'marshalledBy',
      'unmarshalledBy',
      'secret',
      'message',
      'normalize',
      'doc',
      'example',
      'deprecated',
    ],
    ...Object.keys(definitions),
  ]),
};

/** True when only ordinary options are set. */
export function areOrdinary(options: object, level: keyof typeof ordinaryOptions): boolean {
  const ordinary = ordinaryOptions[level];
  return Object.entries(options).every(([name, value]) => value === undefined || ordinary.has(name));
}
