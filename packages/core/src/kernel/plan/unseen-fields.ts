// Without ES2022 class fields, the compiler emits nothing for a field that has no initializer. If it has no `@field`
// either, the blank instance does not show it, and it is not mapped. The instances that are written do show it.

import { getOrCreate } from '@objmap/internal/maps';
import { getKey, type PlainObject } from '@objmap/internal/plain-object';
import type { Class } from '../declare/type.js';
import type { Field } from '../describe/field.js';
import type { Model } from '../describe/model.js';
import { isFunction } from '../errors/option-rules.js';
import { nameOf } from '../errors/show.js';
import type { Run } from '../step/run.js';
import { addWarning } from '../step/warnings.js';

/** How many instances are looked at. The first may lack an optional property, and later calls must not pay. */
const SAMPLE_SIZE = 16;

/** Looks at the first instances of one class that are written. */
export class UnseenFieldWatch {
  private remaining = SAMPLE_SIZE;

  constructor(private readonly model: Model) {}

  get isWatching(): boolean {
    return this.remaining > 0;
  }

  inspect(instance: object, run: Run): void {
    const { class: own, fields } = this.model;
    const isUnseen = (name: string): boolean =>
      !fields.some((field) => field.property === name) && !isFunction(getKey(instance as PlainObject, name));
    const unseen = Object.keys(instance).filter(isUnseen);
    // While a class writes nothing at all, there is no speed to lose.
    if (fields.some((field) => field.writes)) this.remaining--;
    if (unseen.length === 0) return;
    this.remaining = 0;
    const fix = 'mark each with @field, or compile with the target ES2022 or useDefineForClassFields';
    const message = `${nameOf(own)} has properties that a new instance lacks, so they are not mapped: ${unseen.join(', ')}; ${fix}`;
    addWarning(run, instance, [], { code: 'unsupported', message });
  }
}

const watches = new WeakMap<Class, UnseenFieldWatch>();

/** Undefined unless the class writes no field, or its marked fields show that it was compiled in this way. */
export function unseenFieldWatchOf(model: Model | undefined, optIn: boolean | undefined): UnseenFieldWatch | undefined {
  if (!model?.blank || optIn) return undefined;
  const { blank, fields } = model;
  const isMissingFromBlank = (field: Field): boolean => !field.access && !(field.property in blank);
  if (fields.some((field) => field.writes) && !fields.some(isMissingFromBlank)) return undefined;
  return getOrCreate(watches, model.class, () => new UnseenFieldWatch(model));
}
