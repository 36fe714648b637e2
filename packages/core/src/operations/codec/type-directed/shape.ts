// Gives a node the shape of its declared type, as plain data, which the ordinary readers then convert. So both engines,
// views and all options work on it as they do on any data.
//
// Shaping goes as deep as the types are certain. At a union or a hook it leaves the node in the data, and so it does with
// a node that is wrong. The reader that meets such a node shapes it then, and has the path for a fault.

import { getOrCreate } from '@objmap/internal/maps';
import { isObject, type PlainObject } from '@objmap/internal/plain-object';
import { MAP_OUTLINE, NO_REPORT } from '@objmap/internal/source-nodes';
import { once } from '../../../kernel/data/caches.js';
import type { Scope } from '../../../kernel/plan/scope.js';
import type { Run } from '../../../kernel/step/run.js';
import { CustomType } from '../../../kernel/types/custom.js';
import { BYTES, DATE, overlap, STRING } from '../../../kernel/types/forms.js';
import { TupleType } from '../../../kernel/types/lists.js';
import { MapType } from '../../../kernel/types/map.js';
import { NullableType, OptionalType, WrapperType } from '../../../kernel/types/modifiers.js';
import { isFielded } from '../../../kernel/types/objects.js';
import { RecordType } from '../../../kernel/types/record.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { UnionType } from '../../../kernel/types/union.js';
import { PlainType } from '../../../kernel/types/unknown.js';
import { fieldedShaper } from './shape-object.js';
import { asking, deferring, emptyAs, needsDeclaredType, type Shaper, shapePart, untypedShaper } from './shaper.js';
import type { SourceNode } from './source-node.js';
import { constantsOf, hasEmptyValue, isListType, isUntyped, readingTypesOf } from './traits.js';
import { noteReadOutline } from './write.js';

function wrapperShaper(type: WrapperType, scope: Scope): Shaper {
  const shapeInner = shaperOf(type.inner(), scope);
  if (type instanceof NullableType) {
    const shape = emptyAs(null, readingTypesOf(type.inner(), scope), shapeInner);
    return (node, run, parent, key) => (node.kind === 'null' ? null : shape(node, run, parent, key));
  }
  if (!(type instanceof OptionalType)) return shapeInner;
  const emptyIsMissing = !readingTypesOf(type.inner(), scope).some(hasEmptyValue);
  return (node, run, parent, key) => {
    if (node.kind === 'null') return null;
    if (!emptyIsMissing || node.kind !== 'empty') return shapeInner(node, run, parent, key);
    return undefined;
  };
}

function listShaper(type: ResolvedType, scope: Scope): Shaper {
  const itemShapers = once(() => type.children.map((item) => shaperOf(item, scope)));
  const shapeItems = (nodes: readonly SourceNode[], run: Run): unknown[] => {
    const items: unknown[] = [...nodes];
    const shapers = itemShapers();
    for (let index = 0; index < items.length; index++) {
      const shape = shapers[type instanceof TupleType ? index : 0];
      if (shape) shapePart(shape, items, index, run);
    }
    return items;
  };
  const shapeList = asking(type, scope, (node, report) => node.asList(report), shapeItems);
  // A lone null is an item only where an item can be null.
  const takesNullItem = once(() => type.children.some((item) => item.nullable || item.optional));
  return (node, run, parent, key) =>
    node.kind === 'null' && !takesNullItem() ? null : shapeList(node, run, parent, key);
}

function mapShaper(type: RecordType | MapType, scope: Scope): Shaper {
  const valueShaper = once(() => shaperOf(type.value(), scope));
  const shapeValues = (parts: PlainObject, run: Run): PlainObject => {
    noteReadOutline(parts, MAP_OUTLINE, run);
    for (const key of Object.keys(parts)) shapePart(valueShaper(), parts, key, run);
    return parts;
  };
  return asking(type, scope, (node, report) => node.asObject(MAP_OUTLINE, report), shapeValues);
}

/** Strings are exact, and so is a constant that is a string. Any other scalar may be padded. */
function scalarShaper(type: ResolvedType, scope: Scope): Shaper {
  if (type.kind === 'string') return asking(type, scope, (node, report) => node.asText(report));
  const constants = constantsOf(type);
  if (constants) {
    return asking(type, scope, (node, report) =>
      constants.includes(node.asText(NO_REPORT)) ? node.asText(report) : node.asScalar(report),
    );
  }
  // Indentation parts the lines of base64 as a line break does.
  if (type.kind === 'bytes')
    return asking(type, scope, (node, report) => node.asText(report)?.trim().replace(/\s+/g, '\n'));
  const isSpelledOut = overlap(type.forms(scope.native), STRING | DATE | BYTES);
  return asking(type, scope, (node, report) => (isSpelledOut ? node.asText(report)?.trim() : node.asScalar(report)));
}

function newBuiltInShaper(type: ResolvedType, scope: Scope): Shaper {
  if (type instanceof WrapperType) return wrapperShaper(type, scope);
  if (type instanceof CustomType) return shaperOf(type.from(), scope.hookless);
  if (type instanceof UnionType) return deferring(type, scope);
  if (type instanceof RecordType || type instanceof MapType) return mapShaper(type, scope);
  if (type instanceof PlainType && isObject(scope.initialValue)) return (_node, run) => needsDeclaredType(scope, run);
  if (isUntyped(type)) return untypedShaper(scope);
  if (isFielded(type)) return fieldedShaper(type, scope, shaperOf);
  return isListType(type) ? listShaper(type, scope) : scalarShaper(type, scope);
}

const builtInShapers = new WeakMap<Scope, WeakMap<ResolvedType, Shaper>>();

/** Shapes a node for the built-in mapping of a type, once its hooks have declined. */
export function builtInShaperOf(type: ResolvedType, scope: Scope): Shaper {
  const shapers = getOrCreate(builtInShapers, scope, () => new WeakMap());
  return getOrCreate(shapers, type, () => newBuiltInShaper(type, scope));
}

export function shaperOf(type: ResolvedType, scope: Scope): Shaper {
  return scope.hasReadHooks(type) ? deferring(type, scope) : builtInShaperOf(type, scope);
}
