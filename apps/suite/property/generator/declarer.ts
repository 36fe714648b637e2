import {
  afterUnmarshal,
  defineModel,
  field,
  type HookContext,
  type ModelOptions,
  marshalFor,
  model,
  type TypeLike,
  unmarshalFor,
} from '@objmap/core';

export type Dialect = 'defineModel' | 'standard' | 'legacy';
export type Model = new () => object;

/** The way to a member's value. */
export interface Access {
  get(object: object): unknown;
  set?(object: object, value: unknown): void;
}

type Hook = (input: unknown, ctx: HookContext) => unknown;
type Decorator = (target: unknown, key: unknown, descriptor?: unknown) => void;

/** Declares a class by making the calls that a compiler emits for a dialect. */
export class Declarer {
  private readonly metadata = {};
  private readonly fields: [string, object][] = [];

  constructor(
    private readonly owner: Model,
    readonly dialect: Dialect,
  ) {}

  field(name: string, type: TypeLike, options: object, privately?: Access): void {
    if (this.dialect === 'defineModel') this.fields.push([name, { type, ...options }]);
    else this.decorate(field(type, options) as Decorator, name, privately);
  }

  /** Adds two methods, which insist on an instance of the class as `this`. */
  hooks(
    pair: { type: TypeLike; writing: object; reading: object; marshal: Hook; unmarshal: Hook },
    name: string,
  ): void {
    const { owner } = this;
    const bound = (hook: Hook): Hook =>
      function (this: unknown, input, ctx) {
        if (!(this instanceof owner)) throw new Error('the hook has the wrong this');
        return hook(input, ctx);
      };
    this.method(marshalFor(pair.type, pair.writing) as Decorator, `write ${name}`, bound(pair.marshal));
    this.method(unmarshalFor(pair.type, pair.reading) as Decorator, `read ${name}`, bound(pair.unmarshal));
  }

  after(name: string, check: (this: object) => void): void {
    this.method(afterUnmarshal() as Decorator, name, check);
  }

  finish(options?: ModelOptions): void {
    const { owner, metadata, dialect } = this;
    if (dialect === 'defineModel') defineModel(owner, { ...options, fields: Object.fromEntries(this.fields) });
    else if (options)
      model(options)(owner, dialect === 'standard' ? ({ kind: 'class', metadata } as never) : undefined);
    if (dialect === 'standard') Object.defineProperty(owner, Symbol.metadata, { value: metadata });
  }

  private method(decorator: Decorator, name: string, value: unknown): void {
    Object.defineProperty(this.owner.prototype, name, { value, writable: true, configurable: true });
    this.decorate(decorator, name);
  }

  private decorate(decorator: Decorator, name: string, privately?: Access): void {
    const { prototype } = this.owner;
    const found = name === 'constructor' ? undefined : Object.getOwnPropertyDescriptor(prototype, name);
    if (this.dialect !== 'standard') {
      decorator(prototype, name, found);
      return;
    }
    const kind = found?.set ? 'accessor' : found?.get ? 'getter' : found ? 'method' : 'field';
    const context = { kind, name, static: false, private: !!privately, access: privately, metadata: this.metadata };
    decorator(kind === 'accessor' ? found : (found?.get ?? found?.value), context);
  }
}
