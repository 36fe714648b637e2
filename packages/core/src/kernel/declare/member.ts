import { isObject } from '@objmap/internal/plain-object';
import { DeclarationError } from '../errors/errors.js';
import { isElement, isLegacyCall, isStandardContext, misplaced, withElements } from './dialects.js';
import {
  type Access,
  type Declaration,
  declare,
  type Member,
  type MemberDeclaration,
  type Method,
} from './registry.js';
import { isNode } from './type.js';

type Reflection = { getMetadata?(name: string, target: object, key: PropertyKey): unknown };

/** What a decorator is handed as its second argument, in either dialect. */
export type MemberKey = string | symbol | DecoratorContext;

/** Makes the compiler print `Message` beside the types that do not fit. */
export interface Misfit<Message extends string, Wanted, Found> {
  readonly error: Message;
  readonly wanted: Wanted;
  readonly found: Found;
}

/**
 * The type of a decorator's first parameter: its target if `Fit` is unknown, and else `Fit`, which says what is wrong.
 * The compiler's message starts with the argument's type, and that of the first argument is the shortest.
 */
export type TargetIf<Fit, Target> = unknown extends Fit ? Target : Fit;

/** Separates a decorator's arguments into its optional type and its options. */
export function typeAndOptions(args: readonly unknown[]): Pick<MemberDeclaration, 'args' | 'options'> {
  const [first, second] = args;
  const startsWithType = args.length > 0 && (!isObject(first) || isNode(first) || Array.isArray(first));
  return startsWithType ? { args: [first], options: second } : { args: [], options: first };
}

export function forgotParentheses(name: string): never {
  throw new DeclarationError([`@${name} makes a decorator; write @${name}(...), with parentheses`]);
}

/** Makes a decorator for every dialect. `args` is what its maker was called with. */
export function memberDecorator(
  name: string,
  args: readonly unknown[],
  record: (declaration: Declaration, member: Member) => void,
): (target: unknown, key: unknown, descriptor?: unknown) => void {
  const wasCalledAsDecorator = args.length > 2 || isStandardContext(args[1]) || isElement(args[0]);
  if (wasCalledAsDecorator) forgotParentheses(name);
  return withElements((target, key, descriptor) => {
    if (isStandardContext(key)) record(...standardMember(target, key as ClassMemberDecoratorContext));
    else if (isLegacyCall(target, key, descriptor))
      record(...legacyMember(target as object, key as string, descriptor));
    else misplaced(name, 'a member of a class');
  });
}

function whyNoMetadata(): string {
  if (Symbol.metadata) return 'the compiler gives no decorator metadata; update it';
  const fix = 'define it before they are frozen, or use experimentalDecorators or defineModel';
  return `standard decorators need Symbol.metadata, which cannot be added because the built-ins are frozen; ${fix}`;
}

function standardMember(target: unknown, context: ClassMemberDecoratorContext): [Declaration, Member] {
  const { kind, name, metadata } = context;
  if (!metadata) throw new DeclarationError([`${String(name)}: ${whyNoMetadata()}`]);
  const member: Member = {
    name,
    kind: kind === 'getter' || kind === 'setter' ? 'accessor' : kind,
    static: context.static,
    access: context.private ? (context.access as Access) : undefined,
    method: context.private ? (target as Method) : undefined,
  };
  return [declare(metadata), member];
}

function legacyKind(descriptor: PropertyDescriptor | undefined): Member['kind'] {
  if (descriptor?.get || descriptor?.set) return 'accessor';
  return descriptor?.value ? 'method' : 'field';
}

function legacyMember(target: object, name?: string, descriptor?: PropertyDescriptor): [Declaration, Member] {
  const isStatic = typeof target === 'function';
  const member: Member = {
    name: name ?? 'class',
    kind: name === undefined ? 'class' : legacyKind(descriptor),
    static: isStatic,
    design: (what) => (Reflect as Reflection).getMetadata?.(`design:${what}`, target, name as string),
  };
  return [declare(isStatic ? target : target.constructor), member];
}
