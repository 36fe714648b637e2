// What class-transformer makes of a value before any `@Transform` or rule sees it.
import { Node } from 'ts-morph';
import type { Model } from '../classes/catalog.js';
import { named } from '../classes/decorators.js';
import { Obstacle } from '../obstacle.js';
import { isGlobal } from '../project/origin.js';
import { functionOf, resultOf } from '../project/syntax.js';
import { codeOf, isStrict, type Member } from './member.js';
import type { Declared } from './shape.js';

/** What a value, or each of its items, is converted to. */
export type Conversion =
  | { readonly kind: 'string' | 'number' | 'boolean' | 'date' }
  | { readonly kind: 'object'; readonly model: Model; readonly name: string };

const BUILT_IN = { String: 'string', Number: 'number', Boolean: 'boolean', Date: 'date' } as const;

/** `enableImplicitConversion` goes by the type that the compiler records. That is `Object` for most unions. */
function implicitConversionOf(member: Member, { shape, nullable }: Declared): Conversion | undefined {
  const { node, key, settings } = member;
  const type = Node.isPropertyDeclaration(node) ? node.getTypeNode() : undefined;
  const kind = Object.values(BUILT_IN).find((each) => each === shape.kind);
  if (!settings.implicitConversion || !member.isRequest || !type || !kind) return undefined;
  if (isStrict(member) && (nullable || /\bundefined\b/.test(type.getText()))) return undefined;
  if (!settings.pipeWithoutConversion) return { kind };
  // A string is a string under every pipe.
  if (kind === 'string') return undefined;
  throw new Obstacle(
    settings.pipeWithoutConversion,
    `this pipe may lack the enableImplicitConversion that ${key} gets elsewhere; give ${key} a @Type`,
  );
}

export function conversionOf(member: Member, declared: Declared): Conversion | undefined {
  const [decorator] = named(member.decorators, 'Type');
  if (!decorator) return implicitConversionOf(member, declared);
  const [first, options] = decorator.getArguments();
  if (options) throw new Obstacle(decorator, 'a discriminator is declared on the classes themselves, with @model');
  const fn = first && functionOf(first);
  const target = fn && resultOf(fn);
  if (target) {
    if (isGlobal(target, 'Object')) return undefined;
    const builtIn = Object.entries(BUILT_IN).find(([name]) => isGlobal(target, name));
    if (builtIn) return { kind: builtIn[1] };
    const model = member.catalog.resolve(target);
    if (model) return { kind: 'object', model, name: codeOf(target, member) };
  }
  throw new Obstacle(decorator, '@Type does not name a class in these sources');
}
