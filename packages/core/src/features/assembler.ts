// Puts the kernel's builders and the features together. Every plan builds its steps through this.

import type { Field } from '../kernel/describe/field.js';
import { modelOf } from '../kernel/describe/model.js';
import { hookedReader } from '../kernel/hooks/read-hooked.js';
import { untypedWriterIn } from '../kernel/hooks/untyped-writer.js';
import { hookedWriter } from '../kernel/hooks/write-hooked.js';
import { clueFinderOf } from '../kernel/objects/clues.js';
import { generatorOf } from '../kernel/objects/engine.js';
import { KeyedLayout } from '../kernel/objects/keyed-layout.js';
import { fieldedReader } from '../kernel/objects/read-class.js';
import { type LayoutMaker, objectPlanOf } from '../kernel/objects/settle-object.js';
import { structuralCluesOf, structuralWriter } from '../kernel/objects/structural.js';
import { fieldedWriter, withSubclassesInScope } from '../kernel/objects/write-class.js';
import type { Assembler, Scope } from '../kernel/plan/scope.js';
import type { Guard, Reader, Writer } from '../kernel/step/step.js';
import { messagesOf, rewording } from '../kernel/types/constraints/messages.js';
import { ClassType } from '../kernel/types/objects.js';
import type { ResolvedType } from '../kernel/types/resolved-type.js';
import { FlattenedLayout } from './flatten/layout.js';
import { PositionalLayout, takesLists } from './positional/layout.js';
import { concealing } from './secrets/conceal.js';

function builtInReader(type: ResolvedType, scope: Scope): Reader {
  const reference = type.reader(scope);
  const read = generatorOf(scope.plan)?.reader(type, scope, reference) ?? reference;
  return scope.plan.options.typeDirection?.reader(type, scope, read) ?? read;
}

function builtInWriter(type: ResolvedType, scope: Scope): Writer {
  const reference = type.writer(scope);
  const write = generatorOf(scope.plan)?.writer(type, scope, reference) ?? reference;
  return scope.plan.options.typeDirection?.writer(type, scope, write) ?? write;
}

const makeLayout: LayoutMaker = (plan, allFields, problems) => {
  if (plan.options.asArray) return new PositionalLayout(plan, allFields, problems);
  return allFields.every((field) => field.hasKey)
    ? new KeyedLayout(plan)
    : new FlattenedLayout(plan, allFields, problems);
};

/** A field's own `message` wins over that of its type, which is asked here too because it also words a missing key. */
function guardOf({ type, options: { message, secret } }: Field): Guard | undefined {
  const messages = messagesOf(type).concat(message ?? []);
  if (secret) return (step) => concealing(rewording(step, messages));
  return messages.length > 0 ? (step) => rewording(step, messages) : undefined;
}

export const assembler: Assembler = {
  modelOf,
  reader: (type, scope) =>
    hookedReader(scope.hooksFor(type, 'unmarshal'), type, scope, () => builtInReader(type, scope)),
  writer(type, scope) {
    const write = hookedWriter(scope.hooksFor(type, 'marshal'), type, scope, () => builtInWriter(type, scope));
    if (!(type instanceof ClassType)) return write;
    return structuralWriter(type, scope, withSubclassesInScope(type, scope, write));
  },
  untypedWriter(scope) {
    const reference = untypedWriterIn(scope);
    return generatorOf(scope.plan)?.untypedWriter(reference) ?? reference;
  },
  objectPlan: (type, scope) => objectPlanOf(type, scope, makeLayout),
  guardOf,
  takesLists,
  objectReader: fieldedReader,
  objectWriter: fieldedWriter,
  clueFinder: clueFinderOf,
  structuralClueFinder: structuralCluesOf,
};
