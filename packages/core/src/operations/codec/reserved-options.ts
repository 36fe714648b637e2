/**
 * The names that no format may give an option of its own. The list never grows, or a new mapping option would break the
 * formats that already use its name. For any other name, the format's option wins.
 */
export const RESERVED_OPTIONS = [
  'optIn',
  'mixins',
  'rename',
  'skipNull',
  'unknownKeys',
  'format',
  'context',
  'enumsAsValue',
  'onWarning',
  'coerce',
  'immutable',
  'jit',
  'limits',
  'source',
  'sortedKeys',
  'type',
  'onError',
] as const;

export type ReservedOption = (typeof RESERVED_OPTIONS)[number];
