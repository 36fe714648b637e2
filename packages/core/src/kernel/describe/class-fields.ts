// Which fields a class has, and in what order.

import { declarationOf, type MemberDeclaration } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import { isFunction } from '../errors/option-rules.js';
import { nameOf } from '../errors/show.js';
import { suggest } from '../errors/suggest.js';
import { isGettable, isSettable } from './access.js';
import { describeInFormats } from './by-format.js';
import { describeField, type Field, type FieldOwner } from './field.js';

/** `@field` may stand on both halves of a private pair of getter and setter, because each decorator reaches only its own. */
function joinHalves(first: MemberDeclaration, second: MemberDeclaration): MemberDeclaration | undefined {
  const access = { ...first.access, ...second.access };
  const isHalf = (member: MemberDeclaration): boolean => !isGettable(member.access) || !isSettable(member.access);
  if (!isHalf(first) || !isHalf(second) || !isGettable(access) || !isSettable(access)) return undefined;
  const options = { ...(first.options as object), ...(second.options as object) };
  return { ...first, access, options, args: first.args.length > 0 ? first.args : second.args };
}

const PRIVATE_GETTERS = /(?<=\bget\s*)#[^\s(]+/g;
const PRIVATE_SETTERS = /(?<=\bset\s*)#[^\s(]+/g;

/**
 * Nothing outside a class can reach a private setter that has no decorator, and only the class's source shows that there
 * is one. Its marked getter then refuses a value, which would otherwise be ignored in silence.
 */
function refusingIfSetterIsUnmarked(member: MemberDeclaration, model: Class): MemberDeclaration {
  const { access } = member;
  if (isSettable(access)) return member;
  const name = String(member.name);
  const source = Function.prototype.toString.call(model);
  if (!source.match(PRIVATE_GETTERS)?.includes(name)) return { ...member, access: { ...access, mayHideSetter: true } };
  if (!source.match(PRIVATE_SETTERS)?.includes(name)) return member;
  const set = (): never => {
    throw new Error(`the setter of ${nameOf(model)}.${name} cannot be reached; put @field() on it too`);
  };
  return { ...member, access: { ...access, set } };
}

function ownMarkedMembers(model: Class, { problems, hasConstruct }: FieldOwner): MemberDeclaration[] {
  const byName = new Map<unknown, MemberDeclaration>();
  for (const member of declarationOf(model).fields) {
    const earlier = byName.get(member.name);
    const joined = earlier ? joinHalves(earlier, member) : member;
    if (!joined) problems.at(`${nameOf(model)}.${String(member.name)}`)('marked twice; keep one @field');
    byName.set(member.name, joined ?? member);
  }
  // `construct` is handed the value, and needs no setter.
  return [...byName.values()].map((member) => (hasConstruct ? member : refusingIfSetterIsUnmarked(member, model)));
}

/** Base first. A subclass's member takes the place of its base's, unless it is private. */
function markedMembers(lineage: readonly Class[], owner: FieldOwner): MemberDeclaration[] {
  const members = new Map<unknown, MemberDeclaration>();
  for (const link of [...lineage].reverse()) {
    for (const member of ownMarkedMembers(link, owner)) members.set(member.access ? member : member.name, member);
  }
  return [...members.values()];
}

function checkSupplied(fields: readonly Field[], owner: FieldOwner): void {
  const properties = fields.map((field) => field.property);
  for (const name of owner.supplied.keys()) {
    if (properties.includes(name)) continue;
    const report = owner.problems.at(`${nameOf(owner.class)}.${name}`);
    report(`t.generic names no field${suggest(name, properties) || '; mark it with @field'}`);
  }
}

/** The marked fields, base first, and each unmarked one after the field that it follows in the blank instance. */
export function fieldsOf(lineage: readonly Class[], owner: FieldOwner): Field[] {
  const members = markedMembers(lineage, owner);
  const markedNames = new Set(members.filter((member) => !member.access).map((member) => member.name));
  const fields = members.map((member) => describeInFormats(member, owner, true));
  let next = 0;
  for (const [name, value] of Object.entries(owner.blank ?? {})) {
    if (markedNames.has(name)) {
      next = fields.findIndex((field) => field.property === name) + 1;
    } else if (!isFunction(value)) {
      fields.splice(next, 0, describeField({ name, kind: 'field', args: [], options: undefined }, owner, false));
      next++;
    }
  }
  checkSupplied(fields, owner);
  return fields;
}
