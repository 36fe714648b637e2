// Runs the `@afterUnmarshal` methods of a filled object, and gathers what they report.

import { getKey, type PlainObject } from '@objmap/internal/plain-object';
import type { Path } from '../data/walk.js';
import type { AfterUnmarshalContext } from '../declare/model.js';
import type { Method } from '../declare/registry.js';
import { DeclarationError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { suggest } from '../errors/suggest.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { addFault, type Faults, faultAt } from '../step/fault.js';
import type { Run } from '../step/run.js';
import { failWithThrown, synchronous } from '../step/user-code.js';

/** Where the record has a field, or would have it. A field that has no key of its own there is at the object. */
function pathOfField(property: string, plan: ObjectPlan, record: PlainObject): Path {
  const field = plan.fields.find((candidate) => candidate.property === property);
  if (field?.hasKey) return [field.readKeys.find((key) => getKey(record, key) !== undefined) ?? field.key];
  const properties = plan.model?.fields.map((declared) => declared.property) ?? [];
  if (properties.includes(property)) return [];
  throw new DeclarationError([
    `${plan.name}: report names no field, got ${show(property)}${suggest(String(property), properties)}`,
  ]);
}

/** Returns the faults. A method that throws is the last to run. */
export function runAfterMethods(
  methods: readonly Method[],
  plan: ObjectPlan,
  record: PlainObject,
  object: object,
  run: Run,
): Faults {
  let faults: Faults;
  const context: AfterUnmarshalContext = {
    format: plan.scope.plan.options.format,
    context: run.settings.context,
    report(property, message) {
      faults = addFault(
        faults,
        undefined,
        faultAt(pathOfField(property, plan, record), { code: 'value', value: object, message }),
      );
    },
  };
  try {
    for (const method of methods) synchronous(method.call(object, context));
  } catch (thrown) {
    failWithThrown(run, thrown, object);
    faults = addFault(faults, undefined, run.failure);
  }
  return faults;
}
