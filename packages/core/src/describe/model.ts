import type { Fields } from '../data/record.js';
import type { ModelOptions } from '../declare/model.js';
import { aBoolean, aFunction, aString, checkOptions, rules, styleRules } from '../declare/option-rules.js';
import { declarationOf, lineageOf, type Mark, type Method } from '../declare/registry.js';
import { type Class, isClass } from '../declare/type.js';
import { nameOf } from '../errors/show.js';
import { suggest } from '../errors/suggest.js';
import type { Resolved } from '../types/kind.js';
import { blankOf } from './blank.js';
import { aTag, familyOf } from './family.js';
import { describeField, type Field, type Owner } from './field.js';
import { classHooks, classOfMixin, conflicts, MODEL_LEVEL, mixinHooks, type PlacedHook } from './hook-order.js';
import { methodOf } from './hooks.js';
import { withKeys } from './keys.js';
import { Problems } from './problems.js';

/** A class, checked, with all that it inherits. */
export interface Model {
  readonly class: Class<object>;
  readonly options: ModelOptions;
  readonly fields: readonly Field[];
  /** The hooks for its fields: its own, and those of its mixins. */
  readonly hooks: readonly PlacedHook[];
  /** The `@afterUnmarshal` methods, base first. */
  readonly after: readonly Method[];
  /** The class that declares the discriminator. */
  readonly root: Class | undefined;
}

const optionRules = rules({
  ...styleRules,
  construct: aFunction,
  discriminator: aString,
  tag: aTag,
  fallback: aBoolean,
  doc: aString,
});

function inherit(lineage: readonly Class[], problems: Problems): Pick<Model, 'options' | 'root' | 'hooks'> {
  let options: ModelOptions = {};
  let root: Class | undefined;
  const hooks: PlacedHook[] = [];
  for (const [height, link] of [...lineage.entries()].reverse()) {
    const report = problems.at(nameOf(link));
    for (const given of declarationOf(link).models) {
      const own = checkOptions<ModelOptions>(optionRules, given, report);
      if (root && (own.discriminator ?? options.discriminator) !== options.discriminator) {
        report(`${nameOf(root)} already has a discriminator; drop this one`);
      }
      if (own.discriminator !== undefined) root ??= link;
      if (!root && (own.tag !== undefined || own.fallback)) {
        report("a tag or fallback needs a discriminator; add @model({ discriminator: 'kind' }) to the base class");
      }
      // A class with a tag or fallback of its own inherits neither.
      const reset = (own.tag !== undefined || own.fallback) && { tag: undefined, fallback: undefined };
      options = { ...options, ...reset, ...own };
      for (const mixin of own.mixins ?? []) {
        const given = isClass(mixin) ? undefined : () => mixin;
        hooks.push(
          ...(problems.from(() => mixinHooks(classOfMixin(mixin), MODEL_LEVEL + height, given), report) ?? []),
        );
      }
    }
  }
  return { options, root, hooks };
}

/** The marked fields, base first, and each unmarked one after the field that it follows in the blank instance. */
function fieldsOf(lineage: readonly Class[], owner: Owner): Field[] {
  const marks = new Map<unknown, Mark>();
  for (const link of [...lineage].reverse()) {
    const seen = new Set<unknown>();
    for (const mark of declarationOf(link).fields) {
      if (seen.has(mark.name))
        owner.problems.at(`${nameOf(link)}.${String(mark.name)}`)('marked twice; keep one @field');
      seen.add(mark.name);
      marks.set(mark.access ? mark : mark.name, mark);
    }
  }
  const fields = [...marks.values()].map((mark) => describeField(mark, owner, true));
  let next = 0;
  for (const [name, value] of Object.entries((owner.blank ?? {}) as Fields)) {
    if (marks.has(name)) next = fields.findIndex((field) => field.property === name) + 1;
    else if (typeof value !== 'function') {
      fields.splice(next++, 0, describeField({ name, kind: 'field', args: [], options: undefined }, owner, false));
    }
  }
  const properties = fields.map((field) => field.property);
  for (const name of owner.supplied.keys() as Iterable<string>) {
    const report = owner.problems.at(`${nameOf(owner.class)}.${name}`);
    if (!properties.includes(name))
      report(`t.generic names no field${suggest(name, properties) || '; mark it with @field'}`);
  }
  return fields;
}

function afterMethodsOf(lineage: readonly Class<object>[], problems: Problems): Method[] {
  const methods = lineage.map((link, height) =>
    declarationOf(link).after.map((mark) => {
      const report = problems.at(`${nameOf(link)}.${String(mark.name)}`);
      if (mark.kind !== 'method' || mark.static) report('@afterUnmarshal must stand on a method of the instance');
      return methodOf(mark, lineage, height);
    }),
  );
  return methods.reverse().flat();
}

const models = new WeakMap<Resolved, Model>();

/** Describes a class once. Throws a `DeclarationError` with all that is wrong with it. */
export function modelOf(type: Resolved): Model {
  const known = models.get(type);
  if (known) return known;
  const problems = new Problems();
  const lineage = lineageOf(type.class);
  const name = nameOf(type.class);
  const { options, root, hooks: listed } = inherit(lineage, problems);
  const hooks = [...(problems.from(() => classHooks(type.class)) ?? []), ...listed];
  conflicts(hooks).forEach(problems.at(name));
  if (root) familyOf(root, problems);

  const supplied = new Map(type.of.map((inner, at) => [type.args[at + 1], inner]));
  const blank = problems.from(() => blankOf(type.class, options, problems.at(name)));
  const fields = fieldsOf(lineage, { class: type.class, blank, constructs: !!options.construct, supplied, problems });
  withKeys(fields, options, name, problems);
  const model = { class: type.class, options, fields, hooks, after: afterMethodsOf(lineage, problems), root };
  problems.throwAny();
  for (const link of lineage) declarationOf(link).sealed = true;
  models.set(type, model);
  return model;
}
