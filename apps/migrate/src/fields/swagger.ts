// `@ApiProperty` goes if the field can say all that it says. Otherwise it stays, and `createOpenApiDocument` honours it.
import { type Decorator, Node } from 'ts-morph';
import { decoratorsOn, nameOf, roleOf } from '../classes/decorators.js';
import { entriesOf, type Literal, literalOf, unwrapped } from '../project/syntax.js';
import type { Member } from './member.js';
import type { Presence } from './presence.js';
import type { Constraint } from './rules.js';
import type { ValueType } from './value-type.js';

export interface ApiProperty {
  readonly decorator: Decorator;
  /** Undefined if they are not written out. */
  readonly options: ReadonlyMap<string, Node> | undefined;
  readonly isRequired: boolean;
  readonly isNullable: boolean;
}

export function apiPropertyOf({ node }: Member): ApiProperty | undefined {
  const decorator = decoratorsOn(node).find((each) => roleOf(each) === 'swagger');
  if (!decorator) return undefined;
  const [argument] = decorator.getArguments();
  const object = argument && unwrapped(argument);
  const options = object ? (Node.isObjectLiteralExpression(object) ? entriesOf(object) : undefined) : new Map();
  const isRequired = nameOf(decorator) === 'ApiProperty' && literalOf(options?.get('required')) !== false;
  return { decorator, options, isRequired, isNullable: literalOf(options?.get('nullable')) === true };
}

/** Whether a value certainly meets a constraint. */
export function meets(value: Literal, { name, value: bound }: Constraint): boolean {
  const size = typeof value === 'string' ? [...value].length : Number(value);
  if (typeof bound !== 'number') return false;
  if (name === 'min' || name === 'minLength') return size >= bound;
  if (name === 'max' || name === 'maxLength') return size <= bound;
  return name === 'exclusiveMin' ? size > bound : name === 'exclusiveMax' && size < bound;
}

/** An example that does not fit its field is an error in objmap. */
function fits(example: Node, value: ValueType): boolean {
  const literal = literalOf(example);
  if (literal === undefined || typeof literal !== value.kind || (value.isInteger && !Number.isInteger(literal)))
    return false;
  if (value.choice) {
    return !!value.choice.values?.includes(literal) && !!value.choice.name === Node.isPropertyAccessExpression(example);
  }
  return value.fit !== 'related' && value.constraints.every((each) => meets(literal, each));
}

/** Whether Swagger's `type` or `enum` names what the field's type already has, alone or as its items. */
function repeatsType(option: Node, value: ValueType): boolean {
  const name = option.getText().replace(/^\(\)\s*=>|[\s[\]'"]/g, '');
  const inField = { string: 'String', number: 'Number', boolean: 'Boolean', integer: 'int' }[name] ?? name;
  const words = value.code.split(/[^\w$]+/);
  return words.includes(inField) || (inField === 'Number' && words.includes('int'));
}

const CONSTRAINTS: Readonly<Record<string, string>> = { minimum: 'min', maximum: 'max' };

/** The field's options that say what the decorator says, or undefined if they cannot say all of it. */
export function documentationOf(
  { options }: ApiProperty,
  value: ValueType,
  presence: Presence,
  initializer: Node | undefined,
): Map<string, string> | undefined {
  if (!options || value.isUnchecked) return undefined;
  const result = new Map<string, string>();
  for (const [key, node] of options) {
    const code = node.getText();
    const isStated = value.constraints.some((each) => each.name === (CONSTRAINTS[key] ?? key) && each.code === code);
    if (key === 'description') result.set('doc', code);
    else if (key === 'deprecated' || (key === 'example' && fits(node, value))) result.set(key, code);
    else if (key === 'type' || key === 'enum') {
      if (!repeatsType(node, value)) return undefined;
    } else if (key === 'nullable') {
      if ((presence.null === 'kept') !== literalOf(node)) return undefined;
    } else if (key === 'default') {
      if (initializer?.getText() !== code) return undefined;
    } else if (key !== 'required' && key !== 'isArray' && !isStated) return undefined;
  }
  return result;
}
