// The peers' models are derived from the decorated classes, so that all describe the same data. That is done before
// anything is timed, and ends in the calls that a user of each peer would write.
import { describeModel, t } from '@objmap/core';
import { Money } from '../workloads/money.js';
import type { Model, Workload } from '../workloads/workload.js';

/** The types that the workloads use. */
export type Shape =
  | { readonly kind: 'string' | 'number' | 'int' | 'boolean' | 'date' | 'money' | 'unknown' }
  | { readonly kind: 'literal'; readonly value: string }
  | { readonly kind: 'optional' | 'nullable' | 'array' | 'record'; readonly of: Shape }
  | { readonly kind: 'tuple'; readonly items: readonly Shape[] }
  | { readonly kind: 'class'; readonly name: string }
  | Family;

/** A base class that stands for its tagged subclasses. */
interface Family {
  readonly kind: 'family';
  readonly name: string;
  readonly key: string;
  readonly members: readonly { readonly name: string; readonly tag: string }[];
}

/** A class, with the fields that it does not inherit. */
export interface ClassOutline {
  readonly name: string;
  readonly base: string | undefined;
  readonly fields: readonly (readonly [string, Shape])[];
}

/** A workload's classes, each after those that it needs. */
export interface Outline {
  readonly root: string;
  readonly classes: readonly ClassOutline[];
  readonly families: readonly Family[];
}

interface TypeNode {
  readonly kind: string;
  readonly of: readonly unknown[];
  readonly args: readonly unknown[];
}

const builtIns = new Map<unknown, unknown>([
  [String, t.string],
  [Number, t.number],
  [Boolean, t.boolean],
  [Date, t.date],
]);

/** Describes a workload's classes in terms that belong to no library. */
export function outlineOf({ root, subclasses = [] }: Pick<Workload, 'root' | 'subclasses'>): Outline {
  const classes: ClassOutline[] = [];
  const families: Family[] = [];
  const seen = new Map<Model, Shape>();

  function classShape(model: Model): Shape {
    const known = seen.get(model);
    if (known) return known;
    const { name, fields, discriminator: key } = describeModel(model);
    const children = subclasses.filter((child) => Object.getPrototypeOf(child) === model);
    const members = children.map((child) => ({ name: child.name, tag: String(describeModel(child).tag) }));
    const shape: Shape = key && members.length ? { kind: 'family', name, key, members } : { kind: 'class', name };
    seen.set(model, shape);
    if (shape.kind === 'family') families.push(shape);

    const base: Model | undefined = subclasses.includes(model) ? Object.getPrototypeOf(model) : undefined;
    const inherited = base ? describeModel(base).fields.map((field) => field.name) : [];
    const own = fields.filter((field) => !inherited.includes(field.name));
    const shapes = own.map((field) => [field.name, shapeOf(field.type)] as const);
    classes.push({ name, base: base?.name, fields: shapes });
    children.forEach(classShape);
    return shape;
  }

  function shapeOf(given: unknown): Shape {
    const type = builtIns.get(given) ?? given;
    if (type === Money) return { kind: 'money' };
    if (typeof type === 'function') return type.prototype ? classShape(type as Model) : shapeOf(type());
    const { kind, of, args } = type as TypeNode;
    switch (kind) {
      case 'string':
      case 'number':
      case 'int':
      case 'boolean':
      case 'date':
      case 'unknown':
        return { kind };
      case 'literal':
        return { kind, value: String(args[0]) };
      case 'optional':
      case 'nullable':
      case 'array':
      case 'record':
        return { kind, of: shapeOf(of[0]) };
      case 'tuple':
        return { kind, items: of.map(shapeOf) };
      case 'class':
        return shapeOf(args[0]);
      default:
        throw new Error(`The peers have no counterpart of t.${kind} yet`);
    }
  }

  classShape(root);
  return { root: root.name, classes, families };
}
