// Nest's PartialType, PickType, OmitType and IntersectionType copy only the decorators that they know. Applied to a
// declared class, they would drop its fields and its checks in silence. They keep no reference to their source that can
// be read, so this goes by their names, such as `PartialUser`, and by what they have copied.
import { type Class, DeclarationError, describeModel } from '@objmap/core';
import { lineageOf } from '@objmap/internal/classes';
import { capitalize } from '@objmap/internal/wording';
import { metadata } from '../reflection.js';
import { transformerDecoratorsOn } from './class-transformer.js';
import { hasValidatorRules, validatedClasses } from './class-validator.js';

/** The function of @nestjs/mapped-types that the constructor of every mapped type calls. */
const HELPER = 'inheritPropertyInitializers';
const PREFIXES = ['Partial', 'Pick', 'Omit', 'Intersection'];

/** Older versions of Swagger give these names, and so do `PickType` and `OmitType` of @nestjs/mapped-types. */
const NAME_WITHOUT_SOURCE = /(Partial|Pick|Omit)(TypeClass|ClassType)$/;

/** Where `@ApiProperty` lists the properties of a class. */
const API_PROPERTIES = 'swagger/apiModelPropertiesArray';

function isMappedType(model: Class): boolean {
  return Function.prototype.toString.call(model).includes(HELPER);
}

/** The core keeps these under a global symbol. */
function declaredClasses(): Class[] {
  const byName: Map<string, WeakRef<Class>> | undefined = Reflect.get(globalThis, Symbol.for('objmap.classesByName'));
  return [...(byName?.values() ?? [])].flatMap((reference) => reference.deref() ?? []);
}

/** True if the text is some of the words, joined. */
function isSpelledWith(text: string, words: readonly string[]): boolean {
  const starts = new Set([0]);
  for (const start of starts) {
    for (const word of words) if (text.startsWith(word, start)) starts.add(start + word.length);
  }
  return starts.has(text.length);
}

/** The declared class without which a mapped type's name cannot be spelled. Swagger adds the picked or omitted keys. */
function declaredClassIn(name: string): Class | undefined {
  const unmoved = validatedClasses().filter((model) => !isMappedType(model));
  const others = [...PREFIXES, ...unmoved.map((model) => model.name)];
  if (isSpelledWith(name, others)) return undefined;
  const candidates = declaredClasses().filter((model) => model.name !== '' && name.includes(model.name));
  const keys = /Pick|Omit/.test(name) ? candidates.flatMap((model) => describeModel(model).fields) : [];
  const words = [...others, ...candidates.map((model) => model.name), ...keys.map((key) => capitalize(key.property))];
  return isSpelledWith(name, words) ? candidates.sort((a, b) => b.name.length - a.name.length)[0] : undefined;
}

/** Throws if the class is, or extends, one of Nest's mapped types of a declared class. */
export function refuseMappedType(model: Class): void {
  const root = lineageOf(model).at(-1);
  if (!root || !isMappedType(root)) return;
  const hasOldDecorators = hasValidatorRules(root) || transformerDecoratorsOn(root).length > 0;
  if (hasOldDecorators && !root.name.includes('Intersection')) return;

  const helpers = "Nest's PartialType, PickType, OmitType and IntersectionType";
  const source = declaredClassIn(root.name);
  if (source) {
    throw new DeclarationError([
      `${model.name}: ${helpers} drop the fields of ${source.name}, ` +
        `which is declared with objmap; use partialClass(${source.name}), pickClass or omitClass from @objmap/core`,
    ]);
  }
  const hasCopiedNothing = !hasOldDecorators && !metadata.getMetadata(API_PROPERTIES, root.prototype);
  if (hasCopiedNothing && NAME_WITHOUT_SOURCE.test(root.name) && declaredClasses().length > 0) {
    throw new DeclarationError([
      `${model.name}: it is made by one of ${helpers}, from a class with none of the old decorators. If that class is ` +
        'declared with objmap, use partialClass, pickClass or omitClass from @objmap/core; if not, put @Allow() on a property',
    ]);
  }
}
