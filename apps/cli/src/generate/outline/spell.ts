// Types as code.
import { escapeInvisible } from '@objmap/internal/unicode';
import { type Code, call, entry, object, quote } from '../../print/code.js';
import {
  arrayOf,
  nullable,
  recordOf,
  type TypeCode,
  tupleOf,
  typeCode,
  UNKNOWN,
  unionOf,
} from '../../print/type-code.js';
import { type Alias, type Constraints, childrenOf, type Declaration, type ModelType } from '../types/model-type.js';
import type { Contests } from './contests.js';
import type { Helper } from './helpers.js';
import type { Declarations } from './order.js';
import { maySkipFittingMember, showsAllData } from './overlap.js';

const SCALARS = {
  unknown: UNKNOWN,
  null: typeCode('t.literal(null)', 'null'),
  string: typeCode('String', 'string'),
  number: typeCode('Number', 'number'),
  int: typeCode('t.int', 'number'),
  boolean: typeCode('Boolean', 'boolean'),
  date: typeCode('Date', 'Date'),
  day: typeCode('t.dateOnly', 'Date'),
  bytes: typeCode('Uint8Array', 'Uint8Array'),
};

/** A string, a number, a boolean or a regular expression as code. */
export function constant(value: Constraints[string]): string {
  if (typeof value === 'string') return quote(value);
  if (!(value instanceof RegExp)) return typeof value === 'bigint' ? `${value}n` : String(value);
  // TypeScript checks a literal, and refuses the loose escapes that are the reason for having no flag `u`.
  const { source, unicode } = value;
  const isPlain = unicode && !source.includes("'") && escapeInvisible(source) === source;
  return isPlain ? String(value) : `new RegExp(${quote(source)}${unicode ? ", 'u'" : ''})`;
}

/** The entries for a type's own constraints, in `t.refine` or among a field's options. */
export function constraintsOf(type: ModelType): Code[] {
  const isUnique = type.kind === 'array' && type.uniqueItems && showsAllData(type.item);
  const constraints = { ...type.constraints, ...(isUnique && { uniqueItems: true }) };
  return Object.entries(constraints).map(([name, argument]) => entry(name, constant(argument)));
}

/** Spells types at one point of a module after another, and notes which helpers they need. */
export class Speller {
  readonly helpers = new Set<Helper>();
  /** What has been printed up to this point. */
  readonly defined = new Set<Declaration>();
  /** Those of them that lead to nothing further down. */
  readonly selfContained = new Set<Declaration>();
  /** What has been named before it was printed. */
  readonly usedEarly = new Set<Declaration>();

  constructor(
    private readonly declarations: Declarations,
    readonly names: ReadonlyMap<Declaration, string>,
    readonly contests: Contests,
  ) {}

  /** Moves the point past a declaration. */
  define(declaration: Declaration): void {
    const hasSubclasses = declaration.kind === 'class' && declaration.subclasses;
    const uses = this.declarations.usedBy(declaration);
    if (!hasSubclasses && uses.every((used) => this.selfContained.has(used))) this.selfContained.add(declaration);
    this.defined.add(declaration);
  }

  /** The type with its constraints. */
  spell(type: ModelType): TypeCode {
    const [bare, constraints] = [this.spellBare(type), constraintsOf(type)];
    const code = constraints.length ? { ...bare, value: call('t.refine', [bare.value, object(constraints)]) } : bare;
    const guard = this.contests.scalars.get(type);
    return guard ? { ...code, value: call(this.use(guard), [code.value]) } : code;
  }

  /** The type without its own constraints. */
  spellBare(type: ModelType): TypeCode {
    switch (type.kind) {
      case 'never':
        return typeCode(this.use('Never'), 'never');
      case 'integer':
        return typeCode(this.use('Integer'), 'Integer');
      case 'literal': {
        const values = type.values.map(constant);
        return { value: call('t.literal', values), types: values };
      }
      case 'array':
        return arrayOf(this.spell(type.item));
      case 'tuple':
        return tupleOf(type.items.map((item) => this.spell(item)));
      case 'record':
        return this.#record(type.value, type.keys);
      case 'union':
        return this.#union(type.members);
      case 'class':
        return this.#reference(type.declaration);
      case 'alias':
        return this.#alias(type.declaration);
      default:
        return SCALARS[type.kind];
    }
  }

  use(helper: Helper): string {
    this.helpers.add(helper);
    return helper;
  }

  #record(valueType: ModelType, keys: readonly RegExp[] | undefined): TypeCode {
    const value = this.spell(valueType);
    const record = recordOf(value);
    const code = keys ? call(this.use('withKeys'), [record.value, ...keys.map(constant)]) : record.value;
    // An alias cannot name itself inside `Record`.
    return this.#mayLeadBack(valueType)
      ? typeCode(code, `{ [key: string]: ${value.types.join(' | ')} }`)
      : { ...record, value: code };
  }

  #mayLeadBack(type: ModelType): boolean {
    const reached = new Set([type]);
    for (const each of reached) {
      if (each.kind === 'union' || each.kind === 'record') for (const child of childrenOf(each)) reached.add(child);
      if (each.kind !== 'alias') continue;
      if (this.usedEarly.has(each.declaration) && !this.defined.has(each.declaration)) return true;
      reached.add(each.declaration.type as ModelType);
    }
    return false;
  }

  #union(members: readonly ModelType[]): TypeCode {
    const values = members.filter(({ kind }) => kind !== 'null');
    const maker = maySkipFittingMember(values) ? this.use('anyOf') : undefined;
    const union = unionOf(
      values.map((member) => this.spell(member)),
      maker,
    );
    return values.length < members.length ? nullable(union) : union;
  }

  #alias(alias: Alias): TypeCode {
    const inlined = this.declarations.inlined(alias);
    return inlined ? this.spell(inlined) : this.#reference(this.declarations.declarationOf(alias));
  }

  #reference(declaration: Declaration): TypeCode {
    const name = this.names.get(declaration) as string;
    if (this.defined.has(declaration)) return typeCode(name, name);
    this.usedEarly.add(declaration);
    return typeCode(`() => ${name}`, name);
  }
}
