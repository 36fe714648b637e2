// What class-validator's decorators have recorded. It keeps that in a global, so it need not be imported.
import type { Class } from '@objmap/core';

interface Rule {
  readonly type: string;
  readonly target: Class;
  readonly propertyName: string;
  readonly groups: readonly string[];
  readonly always?: boolean;
  /** Set on the rules that `allowKeys` adds. */
  readonly isFromObjmap?: true;
}

interface Storage {
  /** One list in older versions, and a list for each class in newer ones. */
  readonly validationMetadatas: Rule[] | Map<unknown, Rule[]>;
  addValidationMetadata(rule: Rule): void;
  getTargetValidationMetadatas(target: Class, schema: undefined, always: boolean, strictGroups: boolean): Rule[];
}

/** The type of the rule that `@Allow()` adds. It checks nothing. */
const ALLOW = 'whitelistValidation';

function storage(): Storage | undefined {
  return Reflect.get(globalThis, 'classValidatorMetadataStorage');
}

function rulesOn(model: Class): Rule[] {
  return storage()?.getTargetValidationMetadatas(model, undefined, true, false) ?? [];
}

export function hasValidatorRules(model: Class): boolean {
  const rules = rulesOn(model);
  // PartialType copies the rules that `allowKeys` has added, and adds one of its own to each such property.
  const allowed = new Set(rules.filter((rule) => rule.isFromObjmap).map((rule) => rule.propertyName));
  return rules.some((rule) => !allowed.has(rule.propertyName));
}

/** The classes that have class-validator's decorators. */
export function validatedClasses(): Class[] {
  const rules = [...(storage()?.validationMetadatas.values() ?? [])].flat();
  return [...new Set(rules.filter((rule) => !rule.isFromObjmap).map((rule) => rule.target))];
}

/** Each property of the class or its bases that class-validator checks, as in `class-validator on User.email`. */
export function validatorDecoratorsOn(model: Class): string[] {
  const checks = rulesOn(model).filter((rule) => rule.type !== ALLOW);
  return [...new Set(checks.map((rule) => `class-validator on ${rule.target.name}.${rule.propertyName}`))];
}

/** Does what `@Allow()` on each key would: `forbidNonWhitelisted` then lets these keys of the class pass. */
export function allowKeys(target: Class, keys: Iterable<string>): void {
  for (const propertyName of keys) {
    storage()?.addValidationMetadata({
      type: ALLOW,
      target,
      propertyName,
      groups: [],
      always: true,
      isFromObjmap: true,
    });
  }
}
