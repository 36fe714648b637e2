import { aFunction, anything, checkOptions, isText, isTexts, rule, rules } from '../declare/option-rules.js';
import { type Direction, declarationOf, lineageOf, type Mark, type Method } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import { nameOf } from '../errors/show.js';
import type { Resolved } from '../types/kind.js';
import { resolveFully, vagueTypes } from '../types/resolve.js';
import { Problems } from './problems.js';

/** A hook as its class declares it. */
export interface Hook {
  readonly direction: Direction;
  /** The same wherever the hook is listed or inherited. */
  readonly identity: object;
  readonly name: string;
  readonly target: Resolved;
  readonly formats?: readonly string[] | undefined;
  readonly from?: Resolved | undefined;
  readonly when?: Method | undefined;
  readonly method: Method;
  readonly static?: boolean | undefined;
  /** How many classes up the chain it is declared. */
  readonly height: number;
  /** True when its class declares it for itself. */
  readonly own?: boolean;
}

/** The `t` values that some hook matches by identity. */
export const hookTargets = new WeakSet<Resolved>();

const format = rule('a name or a list of names', (value) => isText(value) || isTexts(value));
const optionRules = {
  marshal: rules({ format, when: aFunction }),
  unmarshal: rules({ format, when: aFunction, from: anything }),
};

function marksOf(owner: Class): Mark[] {
  const { marshal, unmarshal, after } = declarationOf(owner);
  return [...marshal, ...unmarshal, ...after];
}

/**
 * The function behind a marked method of `lineage[height]`. An override takes its place, but not one that is marked
 * itself: that is another hook, which only happens to have the same name.
 */
export function methodOf(mark: Mark, lineage: readonly Class<object>[], height: number): Method {
  let { method } = mark;
  for (let at = height; at >= 0 && !mark.method; at--) {
    const link = lineage[at] as Class<object>;
    if (at < height && marksOf(link).some(({ name }) => name === mark.name)) break;
    method = Object.getOwnPropertyDescriptor(mark.static ? link : link.prototype, mark.name)?.value ?? method;
  }
  return method as Method;
}

function targetOf(mark: Mark, direction: Direction): unknown {
  if (mark.args.length) return mark.args[0];
  const design =
    direction === 'marshal' ? (mark.design?.('paramtypes') as unknown[])?.[0] : mark.design?.('returntype');
  return vagueTypes.has(design) ? undefined : design;
}

function describeHook(
  mark: Mark,
  direction: Direction,
  lineage: Class<object>[],
  height: number,
  problems: Problems,
): Hook[] {
  const name = `${nameOf(lineage[height])}.${String(mark.name)}`;
  const report = problems.at(name);
  type Options = { format?: string | string[]; from?: unknown; when?: Method };
  const { format, from, when } = checkOptions<Options>(optionRules[direction], mark.options, report);
  const method = methodOf(mark, lineage, height);
  if (mark.kind !== 'method' || typeof method !== 'function') report(`@${direction}For must stand on a method`);

  const given = targetOf(mark, direction);
  if (!mark.args.length && !given) {
    report(`no type; write it, as in @${direction}For(Date)`);
    return [];
  }
  const target = problems.from(() => resolveFully(given), report);
  if (!target) return [];
  hookTargets.add(target);
  const own = target.kind === 'class' && target.class === lineage[height];
  if (own && direction === 'unmarshal' && !mark.static) report('a hook that reads its own class must be static');
  const formats = format === undefined ? undefined : [format].flat();
  const input =
    from === undefined
      ? undefined
      : problems.from(
          () => resolveFully(from),
          (why) => report(`from: ${why}`),
        );
  return [
    { direction, identity: mark, name, target, formats, from: input, when, method, static: mark.static, height, own },
  ];
}

const described = new WeakMap<Class, readonly Hook[]>();

/** The hooks that a class declares and inherits, most derived first. */
export function hooksOf(owner: Class): readonly Hook[] {
  let hooks = described.get(owner);
  if (hooks) return hooks;
  const problems = new Problems();
  hooks = lineageOf(owner).flatMap((link, height, lineage) =>
    (['marshal', 'unmarshal'] as const).flatMap((direction) =>
      declarationOf(link)[direction].flatMap((mark) => describeHook(mark, direction, lineage, height, problems)),
    ),
  );
  problems.throwAny();
  described.set(owner, hooks);
  return hooks;
}
