// What class-validator's decorators have recorded. It keeps that in a global, so it need not be imported.
import type { Class } from '@objmap/core';

interface Rule {
  readonly type: string;
  readonly target: Class;
  readonly propertyName: string;
  readonly groups: readonly string[];
  readonly always?: boolean;
}

interface Storage {
  addValidationMetadata(rule: Rule): void;
  getTargetValidationMetadatas(target: Class, schema: undefined, always: boolean, strictGroups: boolean): Rule[];
}

/** The type of the rule that `@Allow()` adds. It checks nothing. */
const ALLOW = 'whitelistValidation';

function storage(): Storage | undefined {
  return Reflect.get(globalThis, 'classValidatorMetadataStorage');
}

/** Each property of the class or its bases that class-validator checks, as in `class-validator on User.email`. */
export function validatorDecoratorsOn(model: Class): string[] {
  const rules = storage()?.getTargetValidationMetadatas(model, undefined, true, false) ?? [];
  const checks = rules.filter((rule) => rule.type !== ALLOW);
  return [...new Set(checks.map((rule) => `class-validator on ${rule.target.name}.${rule.propertyName}`))];
}

/** Does what `@Allow()` on each key would: `forbidNonWhitelisted` then lets these keys of the class pass. */
export function allowKeys(target: Class, keys: Iterable<string>): void {
  for (const propertyName of keys) {
    storage()?.addValidationMetadata({ type: ALLOW, target, propertyName, groups: [], always: true });
  }
}
