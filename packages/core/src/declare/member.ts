import { DeclarationError } from '../errors/errors.js';
import { type Access, type Declaration, declare, type Member, type Method } from './registry.js';

type Reflection = { getMetadata?(name: string, target: object, key: PropertyKey): unknown };

/** What a decorator is handed as its second argument, in either dialect. */
export type MemberKey = string | symbol | DecoratorContext;

/** Makes the compiler print `Message` beside the types that do not fit. */
export interface Misfit<Message extends string, Wanted, Found> {
  readonly error: Message;
  readonly wanted: Wanted;
  readonly found: Found;
}

export function forgotParentheses(name: string): never {
  throw new DeclarationError([`@${name} makes a decorator; write @${name}(...), with parentheses`]);
}

/**
 * Makes a decorator for both dialects. Only standard decorators get an object as their second argument.
 * `args` is what its maker was called with.
 */
export function memberDecorator(
  name: string,
  args: readonly unknown[],
  record: (declaration: Declaration, member: Member) => void,
): (target: unknown, key: unknown, descriptor?: unknown) => void {
  if (args.length > 2 || Object(args[1]).addInitializer) forgotParentheses(name);
  return (target, key, descriptor) => {
    if (typeof key === 'object') record(...standardMember(target, key as ClassMemberDecoratorContext));
    else record(...legacyMember(target as object, key as string, descriptor as PropertyDescriptor | undefined));
  };
}

function standardMember(target: unknown, context: ClassMemberDecoratorContext): [Declaration, Member] {
  const { kind, name, metadata } = context;
  if (!metadata) {
    throw new DeclarationError([`${String(name)}: the compiler gives no decorator metadata; update it`]);
  }
  const member: Member = {
    name,
    kind: /etter/.test(kind) ? 'accessor' : (kind as Member['kind']),
    static: context.static,
    access: context.private ? (context.access as Access) : undefined,
    method: context.private ? (target as Method) : undefined,
  };
  return [declare(metadata), member];
}

function legacyMember(target: object, name?: string, descriptor?: PropertyDescriptor): [Declaration, Member] {
  const isStatic = typeof target === 'function';
  const kind = descriptor?.get || descriptor?.set ? 'accessor' : descriptor?.value ? 'method' : 'field';
  const member: Member = {
    name: name ?? 'class',
    kind: name === undefined ? 'class' : kind,
    static: isStatic,
    design: (what) => (Reflect as Reflection).getMetadata?.(`design:${what}`, target, name as string),
  };
  return [declare(isStatic ? target : target.constructor), member];
}
