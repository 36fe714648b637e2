// The options that generated code can be trusted with. Their whole effect is in a plan's properties, which the generator
// reads, or in the steps that it calls. Any other option sends its field, its class or its call to the closures. So a new
// option works in every engine from the start, and is added here only once the differential tests cover it.
// Only the generator asks, so a bundle without it holds none of this.

import { getOrCreate } from '@objmap/internal/maps';
import { definitions } from '../types/constraints/definitions.js';
import { type FieldPlan, holdsTagLoosely } from './field-plan.js';
import type { ObjectPlan } from './object-plan.js';
import type { Plan } from './plan.js';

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

const ordinaryPlans = new WeakMap<Plan, boolean>();

/** True when generated code may serve a plan's calls at all. Every call of a binary format asks. */
export function isOrdinaryPlan(plan: Plan): boolean {
  return ordinaryPlans.get(plan) ?? getOrCreate(ordinaryPlans, plan, () => areOrdinary(plan.options, 'call'));
}

export const isOrdinaryObject = ({ options }: ObjectPlan): boolean => areOrdinary(options, 'class');

/** True when generated code may reach a field's key and its property, and call its steps. */
export const isOrdinaryField = ({ options }: FieldPlan): boolean => areOrdinary(options, 'field');

/** True when nothing but an ordinary field's type has a say in data that is present. */
export function readsByType(field: FieldPlan): boolean {
  return field.reads && field.readConverters.length === 0 && !holdsTagLoosely(field);
}

/** The same for its value. */
export function writesByType({ omits, holdsTag, writeConverters }: FieldPlan): boolean {
  return !omits && !holdsTag && writeConverters.length === 0;
}
