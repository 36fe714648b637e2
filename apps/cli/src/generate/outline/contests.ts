// objmap reads some values that a schema refuses: null as a missing key, YAML's `false` as text, its `yes` as a boolean.
// That does no harm, unless another member of a union allows the value as it is. This finds the places where one may.
import { getOrCreate } from '@objmap/internal/maps';
import {
  alternativesOf,
  childrenOf,
  type Declaration,
  type ModelClass,
  type ModelField,
  type ModelType,
  takesNull,
  typesIn,
  typesOf,
  UNKNOWN,
} from '../types/model-type.js';
import { isWidest } from '../types/union.js';
import { jsonKindOf, MAX_COMPARED, mayOverlap } from './overlap.js';

/** A list or an object is compared with this many others. Any further one is taken to allow everything. */
const MAX_RIVALS = 100;

/** The places in the members of unions where a lenient reading would change another member's value. */
export class Contests {
  /** Fields in which null must not count as a missing key. */
  readonly nulls = new Set<ModelField>();
  /** Scalar types that must not read a scalar of another kind, each with the helper that sees to that. */
  readonly scalars = new Map<ModelType, 'onlyText' | 'noText'>();

  readonly #rivals = new Map<object, Set<object>>();
  /** Lists and objects, each with a type that may be meant for the same data. */
  readonly #pairs: [ModelType, ModelType][] = [];

  /** `mayBeYaml` is false for an API, whose data is JSON. */
  constructor(
    declarations: Iterable<Declaration>,
    private readonly mayBeYaml: boolean,
  ) {
    for (const type of new Set([...declarations].flatMap(typesOf).flatMap(typesIn))) {
      if (type.kind !== 'union') continue;
      // Among scalars, a union itself prefers the member of the value's own kind.
      const members = alternativesOf(type).filter(isContainer);
      for (const member of members) {
        for (const rival of members.length > MAX_COMPARED ? [UNKNOWN] : members) this.#add(member, rival);
      }
    }
    // Each comparison may add more pairs.
    for (const [type, rival] of this.#pairs) {
      if (jsonKindOf(type) === 'array') this.#compareLists(type, rival);
      else this.#compareObjects(type, rival);
    }
  }

  #add(type: ModelType, given: ModelType): void {
    if (keyOf(type) === keyOf(given) || !mayOverlap(type, given)) return;
    const known = getOrCreate(this.#rivals, keyOf(type), () => new Set());
    const rival = known.size < MAX_RIVALS ? given : UNKNOWN;
    if (known.has(keyOf(rival)) || known.has(UNKNOWN)) return;
    known.add(keyOf(rival));
    this.#pairs.push([type, rival]);
    if (type.kind !== 'class') return;
    for (const declaration of type.declaration.subclasses ?? []) this.#add({ kind: 'class', declaration }, rival);
  }

  #compareLists(list: ModelType, rival: ModelType): void {
    const rivalItems = rival.kind === 'unknown' ? [UNKNOWN] : childrenOf(rival);
    childrenOf(list).forEach((item, index) => {
      const isByIndex = list.kind === 'tuple' && rival.kind === 'tuple';
      for (const other of isByIndex ? rivalItems.slice(index, index + 1) : rivalItems) this.#compare(item, other);
    });
  }

  #compareObjects(object: ModelType, rival: ModelType): void {
    const rivalFields = new Map(fieldsOf(rival).map(({ key, type }) => [key, type]));
    for (const { key } of fieldsOf(object)) {
      const field = declaredField((object as { declaration: ModelClass }).declaration, key);
      const other = rivalFields.get(key) ?? otherValuesOf(rival);
      if (takesNull(other) && !takesNull(field.type)) this.nulls.add(field);
      this.#compare(field.type, other);
      rivalFields.delete(key);
    }
    for (const other of [...rivalFields.values(), otherValuesOf(rival)]) this.#compare(otherValuesOf(object), other);
  }

  /** Compares the types that two members have at one place. */
  #compare(type: ModelType, rival: ModelType): void {
    const own = alternativesOf(type);
    const covered = new Set(own.filter(isWidest).map(jsonKindOf));
    const others = alternativesOf(rival);
    const otherKinds = new Set(others.flatMap(kindsTakenBy).filter((kind) => !covered.has(kind)));
    const declaresText = otherKinds.has('string') && others.every(({ kind }) => kind !== 'unknown');
    for (const each of own) {
      if (isContainer(each)) {
        if (!others.includes(each)) for (const other of others) this.#add(each, other);
      } else if (this.mayBeYaml && readsOthersAsText(each)) {
        if (otherKinds.has('number') || otherKinds.has('boolean')) this.scalars.set(each, 'onlyText');
      } else if (declaresText && (each.kind === 'integer' || (this.mayBeYaml && isNumberOrBoolean(each)))) {
        this.scalars.set(each, 'noText');
      }
    }
  }
}

/** True for a type of strings that YAML could also spell a number or a boolean with. */
function readsOthersAsText(type: ModelType): boolean {
  if (type.kind !== 'literal') return type.kind === 'string';
  const isAmbiguous = (value: unknown): boolean => /^(true|false|[-+]?\.?\d[\d.e+-]*)$/i.test(String(value));
  return type.values.every((value) => typeof value === 'string') && type.values.some(isAmbiguous);
}

function isNumberOrBoolean(type: ModelType): boolean {
  return kindsTakenBy(type).every((kind) => kind === 'number' || kind === 'boolean');
}

function isContainer(type: ModelType): boolean {
  return ['array', 'object'].includes(jsonKindOf(type));
}

/** The same for all references to one class. */
function keyOf(type: ModelType): object {
  return type.kind === 'class' ? type.declaration : type.kind === 'unknown' ? UNKNOWN : type;
}

function kindsTakenBy(type: ModelType): string[] {
  if (type.kind === 'literal') return type.values.map((value) => typeof value);
  return type.kind === 'unknown' ? ['string', 'number', 'boolean'] : [jsonKindOf(type)];
}

function fieldsOf(type: ModelType): readonly ModelField[] {
  return type.kind === 'class' ? type.declaration.fields : [];
}

/** The field as it is printed, which is in the furthest base that has it. */
function declaredField({ base, fields }: ModelClass, key: string): ModelField {
  const isKey = (field: ModelField): boolean => field.key === key;
  return base?.fields.some(isKey) ? declaredField(base, key) : (fields.find(isKey) as ModelField);
}

/** What an object's keys without a field hold. */
function otherValuesOf(type: ModelType): ModelType {
  if (type.kind === 'class') return otherValuesOf(type.declaration.others);
  return type.kind === 'record' ? type.value : type;
}
