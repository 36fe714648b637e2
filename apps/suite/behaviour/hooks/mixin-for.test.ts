import { createMapper, defineModel, field, hook, isDeclared, marshalFor, model, t } from '@objmap/core';
import { expect, test } from 'vitest';

class Foreign {
  secret = 'kept';
}

class Derived extends Foreign {}

class Holder {
  @field(Foreign) typed: Foreign = new Derived();
  @field(t.unknown) untyped: unknown = [new Foreign()];
}

function byName(type) {
  if (isDeclared(type)) return undefined;
  return hook(type, { from: String, marshal: () => type.name, unmarshal: () => new type() });
}

test('isDeclared knows each way to declare a class, and inheritance', () => {
  @model()
  class Optioned {}
  class Hooked {
    @marshalFor(Date) write(date: Date) {
      return date.getTime();
    }
  }
  const declared = [Holder, class extends Holder {}, Optioned, Hooked, defineModel(class {})];
  expect(declared.filter((type) => !isDeclared(type))).toEqual([]);
  expect([Foreign, Derived, Date, Object].filter(isDeclared)).toEqual([]);
});

test('mixinFor reaches a class by its run-time type, in typed and untyped places', () => {
  const mapper = createMapper({ mixinFor: byName });
  expect(mapper.marshal({ holder: new Holder() })).toEqual({ holder: { typed: 'Derived', untyped: ['Foreign'] } });
  expect(mapper.unmarshal(Holder, { typed: 'any' }).typed).toStrictEqual(new Foreign());
});

test('it is asked once for a class', () => {
  const asked = [];
  const mapper = createMapper({ mixinFor: (type) => void asked.push(type.name) });
  mapper.marshal([new Holder(), new Holder()]);
  mapper.unmarshal(Holder, { typed: {} });
  expect(asked.sort()).toEqual(['Derived', 'Foreign', 'Holder']);
});

test('it is not used where another hook applies', () => {
  const mixins = [hook(Foreign, { from: Number, marshal: () => 1, unmarshal: () => new Foreign() })];
  const mapper = createMapper({ mixinFor: byName, mixins });
  expect(mapper.marshal(new Foreign())).toBe(1);
  expect(mapper.safeUnmarshal(Foreign, 'any').ok).toBe(false);
});
