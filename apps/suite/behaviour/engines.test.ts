import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createMapper, field, hook, marshal, marshalFor, model, t, unmarshal, view } from '@objmap/core';
import { json } from '@objmap/json';
import { afterEach, describe, expect, inject, test, vi } from 'vitest';
import { copyOfCore, sample } from './support/compile.js';
import { formats } from './support/formats.js';

const generated = inject('engine') === 'generated';

afterEach(() => vi.unstubAllGlobals());

/** Counts the uses of `Function` from now on. */
function watchFunction(implementation = Function) {
  const used = vi.fn(implementation);
  const call = (args) => used(...args);
  vi.stubGlobal(
    'Function',
    new Proxy(Function, { apply: (_, __, args) => call(args), construct: (_, args) => call(args) }),
  );
  return used;
}

/** A fresh class that notes, each time its field is read or written, whether generated code was the caller. */
function probe() {
  const callers: boolean[] = [];
  const note = () => callers.push(new Error().stack.includes('objmap-generated')) > 0;
  class Probe {
    @field(t.array(t.refine(t.int, note, 'never'))) list = [1];
  }
  return { Probe, callers };
}

describe('generated code', () => {
  test.each(formats)(`${generated ? 'runs' : 'does not run'} in both directions in $name`, ({ read, write }) => {
    const { Probe, callers } = probe();
    const compiled = watchFunction();
    read(Probe, write(new Probe()));
    expect(callers).toEqual([generated, generated]);
    expect(compiled.mock.calls.length > 0).toBe(generated);
  });

  test.each(formats)('is neither made nor run with jit: false in $name', ({ read, write }) => {
    const { Probe, callers } = probe();
    const roundTrip = (options?) => read(Probe, write(new Probe(), options), options);
    const compiled = watchFunction();
    roundTrip({ jit: false });
    expect(compiled).not.toHaveBeenCalled();
    roundTrip();
    roundTrip({ jit: false });
    expect(callers).toEqual([false, false, generated, generated, false, false]);
  });

  test('runs in a browser build that imports @objmap/core/jit', () => {
    const { Probe, callers } = probe();
    copyOfCore(sample('browser-with-jit')).marshal(new Probe());
    expect(callers).toEqual([true]);
  });

  test('gives way to closures, silently, where the runtime forbids it', () => {
    const refused = watchFunction(() => {
      throw new EvalError('Code generation from strings disallowed for this context');
    });
    const core = copyOfCore();
    for (const { Probe, callers } of [probe(), probe()]) {
      expect(core.unmarshal(Probe, core.marshal(new Probe()))).toStrictEqual(new Probe());
      expect(callers).toEqual([false, false]);
    }
    expect(refused).toHaveBeenCalledTimes(generated ? 1 : 0);
  });
});

class Seconds {
  @marshalFor(Date) write(date: Date) {
    return date.toISOString();
  }
}

describe('descriptions, readers and writers are built once', () => {
  const instance = new Seconds();
  const made = hook(Number, { marshal: (n) => n });

  test.each([
    ['with no options', () => undefined],
    ['with fresh options', () => ({ unknownKeys: 'error', skipNull: true, limits: { depth: 9 } })],
    ['with a fresh context and callback', () => ({ context: {}, onWarning() {} })],
    ['with a fresh array of mixins', () => ({ mixins: [Seconds, made] })],
    ['with a fresh array that holds an instance', () => ({ mixins: [instance] })],
  ])('%s', (_, options) => {
    const rename = vi.fn((name) => name);
    const arrow = vi.fn(Date.now);
    @model({ rename })
    class Stamp {
      @field(() => arrow() && Date) at = new Date(0);
    }
    const compiled = watchFunction();
    const useAll = () => {
      for (const { read, write } of formats) read(Stamp, write(new Stamp(), options()), options());
      createMapper(options()).marshal(new Stamp());
      json.with(options() ?? {}).encode(new Stamp());
      return [rename, arrow, compiled].map(({ mock }) => mock.calls.length);
    };
    const first = useAll();
    expect(first[0]).toBeGreaterThan(0);
    expect([useAll(), useAll()]).toEqual([first, first]);
  });

  test('with a root type written out in each call', () => {
    const { Probe } = probe();
    const use = () => unmarshal(t.array(Probe), marshal([new Probe()], { type: t.array(Probe) }));
    use();
    const compiled = watchFunction();
    expect(use()).toStrictEqual([new Probe()]);
    expect(compiled).not.toHaveBeenCalled();
  });
});

describe('caches keep nothing alive', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');

  class Lasting {
    @field(Date) at = new Date(0);
  }
  const use = (Class, options?) => {
    for (const { read, write } of formats) read(Class, write(new Class(), options), options);
  };

  test.each([
    [
      'a class',
      () => {
        class Passing extends Lasting {
          @field(t.array(Lasting)) list = [new Lasting()];
        }
        use(Passing, { mixins: [Seconds] });
        view(Passing, {}).list.at(0);
        unmarshal(t.array(Passing), [{}]);
        marshal([new Passing()], { type: t.array(Lasting) });
        return Passing;
      },
    ],
    [
      'a mixin class',
      () => {
        class Passing extends Seconds {}
        use(Lasting, { mixins: [Passing] });
        return Passing;
      },
    ],
    [
      'a mixin instance',
      () => {
        const mixin = new Seconds();
        use(Lasting, { mixins: [mixin] });
        return mixin;
      },
    ],
    [
      'a hook beside a lasting mixin',
      () => {
        const write = (n) => n;
        use(Lasting, { mixins: [Seconds, hook(Number, { marshal: write })] });
        return write;
      },
    ],
    [
      'a rename function',
      () => {
        const rename = (name) => name;
        use(Lasting, { rename });
        return rename;
      },
    ],
    [
      'a context',
      () => {
        const context = {};
        use(Lasting, { context, mixins: [Seconds] });
        return context;
      },
    ],
    [
      'a value',
      () => {
        const value = new Lasting();
        for (const { write } of formats) write(value, { mixins: [Seconds] });
        return value;
      },
    ],
  ])('%s', async (_, useOnce) => {
    const reference = new WeakRef(useOnce());
    // A WeakRef holds its target until the turn in which it was last read is over, and V8 holds what it is
    // optimising in the background until it has had the time to finish.
    for (let round = 0; round < 100 && reference.deref(); round++) {
      await setTimeout(20);
      collect();
    }
    expect(reference.deref()).toBeUndefined();
  });
});
