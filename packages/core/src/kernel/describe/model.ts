import { classOf, lineageOf } from '@objmap/internal/classes';
import { getOrCreate } from '@objmap/internal/maps';
import type { Mixin } from '../declare/hooks.js';
import { type ModelOptions, modelRules } from '../declare/model-options.js';
import { declarationOf, type Method } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import { checkOptions } from '../errors/option-rules.js';
import { Problems, type Report, unlessMisdeclared } from '../errors/problems.js';
import { nameOf } from '../errors/show.js';
import { ClassType } from '../types/objects.js';
import { resolve } from '../types/resolve.js';
import { blankOf } from './blank.js';
import { addFormatOverrides, type FormatOverrides, formatsNamedBy, optionsInFormat } from './by-format.js';
import { fieldsOf } from './class-fields.js';
import { familyOf } from './family.js';
import type { Field } from './field.js';
import { conflictsAmong } from './hook-conflicts.js';
import { methodOf } from './hooks.js';
import { withKeys } from './keys.js';
import { classHooks, fixedMixinHooks, MODEL_LEVEL, type PlacedHook } from './placed-hooks.js';

/** A class, checked, with all that it inherits. */
export interface Model {
  readonly class: Class<object>;
  readonly options: ModelOptions;
  /** What it and its bases say in `byFormat`, by the format's name. */
  readonly byFormat: ReadonlyMap<string, FormatOverrides>;
  /** Undefined for a class with `construct`. */
  readonly blank: object | undefined;
  readonly fields: readonly Field[];
  /** The hooks for its fields: its own, and those of its mixins. */
  readonly hooks: readonly PlacedHook[];
  /** The `@afterUnmarshal` methods, base first. */
  readonly afterMethods: readonly Method[];
  /** The class that declares the discriminator. */
  readonly familyRoot: Class | undefined;
}

function hooksOfListed(mixins: readonly Mixin[], level: number, problems: Problems, report: Report): PlacedHook[] {
  return mixins.flatMap((mixin) => problems.from(() => fixedMixinHooks(mixin, level), report) ?? []);
}

/** Merges the options of a class and its bases, and gathers the hooks of the mixins that they list. */
function inherit(
  lineage: readonly Class[],
  problems: Problems,
): Pick<Model, 'options' | 'byFormat' | 'familyRoot' | 'hooks'> {
  let options: ModelOptions = {};
  let familyRoot: Class | undefined;
  const byFormat = new Map<string, FormatOverrides>();
  const hooks: PlacedHook[] = [];
  for (const [height, link] of [...lineage.entries()].reverse()) {
    const report = problems.at(nameOf(link));
    for (const given of declarationOf(link).models) {
      const own = checkOptions<ModelOptions>(modelRules, given, report);
      if (own.discriminator !== undefined) {
        if (familyRoot && own.discriminator !== options.discriminator) {
          report(`${nameOf(familyRoot)} already has a discriminator; drop this one`);
        }
        familyRoot ??= link;
      }
      if (own.tag !== undefined || own.fallback) {
        if (!familyRoot)
          report("a tag or fallback needs a discriminator; add @model({ discriminator: 'kind' }) to the base class");
        // A class with a tag or fallback of its own inherits neither.
        options = { ...options, tag: undefined, fallback: undefined };
      }
      options = { ...options, ...own };
      addFormatOverrides(byFormat, own, link === familyRoot, report);
      hooks.push(...hooksOfListed(own.mixins ?? [], MODEL_LEVEL + height, problems, report));
    }
  }
  return { options, byFormat, familyRoot, hooks };
}

function afterMethodsOf(lineage: readonly Class<object>[], problems: Problems): Method[] {
  const methods = lineage.map((link, height) =>
    declarationOf(link).after.map((member) => {
      const report = problems.at(`${nameOf(link)}.${String(member.name)}`);
      if (member.kind !== 'method' || member.static) report('@afterUnmarshal must stand on a method of the instance');
      return methodOf(member, lineage, height);
    }),
  );
  return methods.reverse().flat();
}

function describeClass(type: ClassType): Model {
  const problems = new Problems();
  const lineage = lineageOf(type.class);
  const name = nameOf(type.class);
  const report = problems.at(name);
  const { options, byFormat, familyRoot, hooks: listedHooks } = inherit(lineage, problems);
  const hooks = [...(problems.from(() => classHooks(type.class)) ?? []), ...listedHooks];
  conflictsAmong(hooks).forEach(report);
  if (familyRoot) familyOf(familyRoot, problems);

  const supplied = type.supplied();
  const blank = problems.from(() => blankOf(type.class, options, report));
  const fields = fieldsOf(lineage, {
    class: type.class,
    blank,
    hasConstruct: options.construct !== undefined,
    supplied,
    problems,
  });
  // Clashes of keys are reported now, in every format that has keys of its own.
  for (const format of ['', ...formatsNamedBy({ fields, byFormat })]) {
    const specific = optionsInFormat({ options, byFormat }, format);
    withKeys(fields, { ownerName: name, format, general: options, specific, isInGroups: () => true }, problems);
  }
  const afterMethods = afterMethodsOf(lineage, problems);
  problems.throwAny();
  for (const link of lineage) declarationOf(link).sealed = true;
  return { class: type.class, options, byFormat, blank, fields, hooks, afterMethods, familyRoot };
}

const models = new WeakMap<ClassType, Model>();

/** Describes a class once. Throws a `DeclarationError` with all that is wrong with it. */
export function modelOf(type: ClassType): Model {
  return getOrCreate(models, type, () => describeClass(type));
}

/** The model of an instance's class, or undefined if that class cannot be mapped field by field. */
export function modelOfInstance(instance: object): Model | undefined {
  return unlessMisdeclared(() => {
    const type = resolve(classOf(instance));
    return type instanceof ClassType ? modelOf(type) : undefined;
  });
}

/** The fields of a class, or none if it is declared wrongly. */
export function knownFieldsOf(type: ClassType): readonly Field[] {
  return unlessMisdeclared(() => modelOf(type).fields) ?? [];
}
