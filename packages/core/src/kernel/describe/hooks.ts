import { lineageOf } from '@objmap/internal/classes';
import { getOrCreate } from '@objmap/internal/maps';
import { type Direction, declarationOf, type MemberDeclaration, type Method } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import {
  aFunction,
  anything,
  checkOptions,
  isFunction,
  isString,
  isStringList,
  rule,
  rules,
} from '../errors/option-rules.js';
import { Problems, type Report } from '../errors/problems.js';
import { nameOf } from '../errors/show.js';
import { ClassType } from '../types/objects.js';
import { resolveFully, vagueTypes } from '../types/resolve.js';
import type { ResolvedType } from '../types/resolved-type.js';

/** A hook as its class declares it. */
export interface Hook {
  readonly direction: Direction;
  /** The same wherever the hook is listed or inherited. */
  readonly identity: object;
  readonly name: string;
  readonly target: ResolvedType;
  readonly formats?: readonly string[] | undefined;
  readonly from?: ResolvedType | undefined;
  readonly when?: Method | undefined;
  readonly method: Method;
  readonly static?: boolean | undefined;
  /** How many classes up the chain it is declared. */
  readonly height: number;
  /** True when it converts the class that declares it, and not that class's fields. */
  readonly isForOwnClass?: boolean;
}

interface DeclaredOptions {
  readonly format?: string | string[];
  readonly from?: unknown;
  readonly when?: Method;
}

/** The types that some hook matches by identity. */
export const hookTargets = new WeakSet<ResolvedType>();

const aFormat = rule('a name or a list of names', (value) => isString(value) || isStringList(value));
const hookRules = {
  marshal: rules({ format: aFormat, when: aFunction }),
  unmarshal: rules({ format: aFormat, when: aFunction, from: anything }),
};

function marksMethod(owner: Class, name: string | symbol): boolean {
  const { marshal, unmarshal, after } = declarationOf(owner);
  return [...marshal, ...unmarshal, ...after].some((member) => member.name === name);
}

/**
 * The function behind a marked method of `lineage[height]`. An override takes its place, but not one that is marked
 * itself: that is another hook, which only happens to have the same name.
 */
export function methodOf(member: MemberDeclaration, lineage: readonly Class<object>[], height: number): Method {
  if (member.method) return member.method;
  let method: Method | undefined;
  for (let index = height; index >= 0; index--) {
    const link = lineage[index] as Class<object>;
    if (index < height && marksMethod(link, member.name)) break;
    method = Object.getOwnPropertyDescriptor(member.static ? link : link.prototype, member.name)?.value ?? method;
  }
  return method as Method;
}

/** The hook's type as the compiler recorded it: the parameter's for one that writes, and the result's for one that reads. */
function recordedTarget(member: MemberDeclaration, direction: Direction): unknown {
  const parameters = (): unknown[] | undefined => member.design?.('paramtypes') as unknown[] | undefined;
  const recorded = direction === 'marshal' ? parameters()?.[0] : member.design?.('returntype');
  return vagueTypes.has(recorded) ? undefined : recorded;
}

function describeHook(
  member: MemberDeclaration,
  direction: Direction,
  lineage: readonly Class<object>[],
  height: number,
  problems: Problems,
): Hook | undefined {
  const owner = lineage[height];
  const name = `${nameOf(owner)}.${String(member.name)}`;
  const report = problems.at(name);
  const { format, from, when } = checkOptions<DeclaredOptions>(hookRules[direction], member.options, report);
  const method = methodOf(member, lineage, height);
  if (member.kind !== 'method' || !isFunction(method)) report(`@${direction}For must stand on a method`);

  const hasGivenType = member.args.length > 0;
  const given = hasGivenType ? member.args[0] : recordedTarget(member, direction);
  if (!hasGivenType && !given) {
    report(`no type; write it, as in @${direction}For(Date)`);
    return undefined;
  }
  const target = problems.from(() => resolveFully(given), report);
  if (!target) return undefined;
  hookTargets.add(target);
  const isForOwnClass = target instanceof ClassType && target.class === owner;
  if (isForOwnClass && direction === 'unmarshal' && !member.static)
    report('a hook that reads its own class must be static');
  const reportFrom: Report = (problem) => report(`from: ${problem}`);
  return {
    direction,
    identity: member,
    name,
    target,
    formats: format === undefined ? undefined : [format].flat(),
    from: from === undefined ? undefined : problems.from(() => resolveFully(from), reportFrom),
    when,
    method,
    static: member.static,
    height,
    isForOwnClass,
  };
}

function describeHooks(owner: Class): Hook[] {
  const problems = new Problems();
  const lineage = lineageOf(owner);
  const hooks: Hook[] = [];
  for (const [height, link] of lineage.entries()) {
    for (const direction of ['marshal', 'unmarshal'] as const) {
      for (const member of declarationOf(link)[direction]) {
        const hook = describeHook(member, direction, lineage, height, problems);
        if (hook) hooks.push(hook);
      }
    }
  }
  problems.throwAny();
  return hooks;
}

const hooksByClass = new WeakMap<Class, readonly Hook[]>();

/** The hooks that a class declares and inherits, most derived first. */
export function hooksOf(owner: Class): readonly Hook[] {
  return getOrCreate(hooksByClass, owner, () => describeHooks(owner));
}

export function servesFormat({ formats }: Hook, format: string | undefined): boolean {
  return formats === undefined || formats.includes(format as string);
}

/** True for a hook that may pass a value on without being called. */
export function isGuarded({ from, when }: Hook): boolean {
  return from !== undefined || when !== undefined;
}
