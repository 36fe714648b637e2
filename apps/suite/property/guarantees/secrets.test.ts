// A secret stays out of every report, with the keys inside it. Other fields keep their useful messages.
import { invalid, view } from '@objmap/core';
import { formSchema, standardSchema, toJsonSchema, toOpenApiSchemas } from '@objmap/core/schema';
import { expect, test } from 'vitest';
import { patience } from '../generator/cases.js';
import { forAllMarkedModels } from '../marked/cases.js';
import { codecs, documentOf } from '../marked/documents.js';
import { textOf } from '../marked/markers.js';
import { isLeaf, isSecret } from '../marked/nodes.js';
import { pick, samplesIn, valueFrom } from '../marked/samples.js';
import { FORMAT_NAMES } from '../marked/spec.js';

/** Wrong data that still has a marker in it. */
const spoilers = [
  (marker) => `wrong${marker}`,
  (marker) => marker + 0.5,
  (marker) => [`wrong${marker}`],
  (marker) => ({ [`key${marker}`]: `wrong${marker}` }),
];

/** Wrong values, among them those that only some formats cannot write. */
const valueSpoilers = [
  ...spoilers,
  () => null,
  (marker) => `\u0000\ud800${marker}`,
  (marker) => ({ [`key${marker}`]: null }),
  (marker) => ({ [`key${marker}`]: Number.NaN }),
  (marker) => new Map([[[marker], marker]]),
  (marker) => Symbol(marker),
];

/** Spoils about half of the leaves of a new sample. Returns it, and how many of those are secret. */
function spoiledSample(model, ways) {
  const { markers, random } = model;
  const sample = model.sample();
  const onlySecrets = random(2) === 0;
  const leaves = samplesIn(sample)
    .map((place) => place.sample)
    .filter(({ node }) => isLeaf(node) && (isSecret(node) || !onlySecrets) && random(2));
  for (const leaf of leaves) leaf.scalar = pick(ways, random)(markers.next(leaf.node));
  return [sample, leaves.filter(({ node }) => isSecret(node)).length];
}

/** Returns true if the call reported anything. */
function expectNoSecret({ markers, seenByMessages }, { error, warnings }, ...further) {
  const reports = textOf([error, error?.issues, warnings, seenByMessages.splice(0), ...further]);
  expect(
    markers.in(reports).filter((marker) => isSecret(markers.nodeOf(marker))),
    reports,
  ).toEqual([]);
  return error !== undefined || warnings.length > 0;
}

/** The ways to read a document in a format. What they return is no report, unless it is a list of issues. */
function readings(format, type, document, target) {
  const codec = codecs[format];
  const all = [
    (options) => void codec.decode(type, document, options),
    (options) => void codec.decodeInto(target, document, options),
  ];
  if (/json|yaml|msgpack/.test(format)) all.push((options) => void codec.decodeAll(type, document, options));
  if (codec.edit) all.push((options) => void codec.edit(type, document, () => {}, options));
  if (format === 'plain') {
    all.push((options) => standardSchema(type, { ...options, format })['~standard'].validate(document).issues);
    all.push((options) => invalid(view(type, document, options))?.issues);
  }
  return all;
}

function writings(format, type, value, old) {
  const codec = codecs[format];
  const all = [(options) => void codec.encode(value, { ...options, type })];
  if (codec.update) all.push((options) => void codec.update(old, value, { ...options, type }));
  const asResponse = (options) => standardSchema(type, { ...options, direction: 'output' })['~standard'];
  if (format === 'json') {
    all.push((options) => asResponse(options).validate(value).issues);
    for (const direction of ['input', 'output'])
      all.push((options) => formSchema(type, { ...options, direction })['~standard'].validate(value).issues);
  }
  return all;
}

/** Makes each call, and returns how many of them reported something. */
function countReports(model, format, calls) {
  return calls.filter((call) => {
    const attempt = model.attempt(model.admin(format), call);
    return expectNoSecret(model, attempt, attempt.value) || attempt.value;
  }).length;
}

test.for(FORMAT_NAMES)('wrong data in %s shows no secret', patience, (format) => {
  forAllMarkedModels({ 'reports of a wrong secret': 20 }, (model, reach) => {
    const [sample, secrets] = spoiledSample(model, spoilers);
    const { value: document } = model.attempt(model.admin(format), () =>
      documentOf(sample, { format, withUnmappedKeys: true }),
    );
    if (!document) return;
    const reports = countReports(model, format, readings(format, model.root.type, document, valueFrom(model.sample())));
    reach('reports of a wrong secret', secrets && reports);
  });
});

test.for(['json', 'yaml', 'toml', 'xml'])('a syntax mistake in %s shows no secret', patience, (format) => {
  forAllMarkedModels({ 'reports of a mistake in a secret': 20 }, (model, reach) => {
    const { markers, random, root } = model;
    const text = documentOf(model.sample(), { format });
    const secrets = markers.in(text).filter((marker) => isSecret(markers.nodeOf(marker)));
    for (const marker of secrets.filter((each) => isLeaf(markers.nodeOf(each))).slice(0, 3)) {
      const damaged = text.replace(new RegExp(`v?${marker}`), (found) => pick([...'"\\&<*![{@'], random) + found);
      const read = (options) => void codecs[format].decode(root.type, damaged, options);
      reach('reports of a mistake in a secret', countReports(model, format, [read]));
    }
  });
});

test.for(FORMAT_NAMES)('writing a wrong value as %s shows no secret', patience, (format) => {
  forAllMarkedModels({ 'reports of a wrong secret': 10 }, (model, reach) => {
    const [sample, secrets] = spoiledSample(model, valueSpoilers);
    const old = documentOf(model.sample(), { format });
    const reports = countReports(model, format, writings(format, model.root.type, valueFrom(sample), old));
    reach('reports of a wrong secret', secrets && reports);
  });
});

test.for(['toml', 'xml', 'msgpack'])('a value that %s alone refuses shows no secret', patience, (format) => {
  forAllMarkedModels({ 'refused secrets': 10 }, (model, reach) => {
    const { root, markers } = model;
    const sample = model.sample();
    const texts = samplesIn(sample).filter(
      ({ sample: { node } }) => isSecret(node) && /string|unknown/.test(node.kind),
    );
    for (const { sample: leaf } of texts) {
      const text = `\ud800${markers.next(leaf.node)}`;
      leaf.scalar = leaf.node.kind === 'string' ? text : { [`key${markers.next(leaf.node)}`]: [null, text] };
    }
    const calls = writings(format, root.type, valueFrom(sample), documentOf(model.sample(), { format }));
    reach('refused secrets', texts.length && countReports(model, format, calls));
  });
});

test.for(FORMAT_NAMES)("what a secret field's own code throws in %s shows no secret", patience, (format) => {
  forAllMarkedModels({ getter: 1, setter: 1, converter: 1, normalize: 1, default: 1 }, (model, reach) => {
    const { root } = model;
    const initial = model.markers.all;
    const [value, target] = [valueFrom(model.sample()), valueFrom(model.sample())];
    const whole = model.sample();
    const sparse = model.sample();
    for (const { sample } of samplesIn(sparse)) {
      for (const field of sample.variant?.fields ?? []) if (field.secret) sample.parts.delete(field.property);
    }
    const documents = [whole, sparse].map((sample) => documentOf(sample, { format, withoutLists: true }));
    for (const place of ['getter', 'setter', 'converter', 'normalize', 'default']) {
      model.trap = (given, { node, secret }, where) => {
        if (where !== place || !isSecret(node) || given === undefined) return given;
        // What a constructor throws belongs to no field, and a class cannot know that it stands inside a secret.
        if ((!secret || where === 'setter') && model.markers.in(given).some((marker) => initial.includes(marker)))
          return given;
        reach(place);
        if (where === 'default' && model.random(2)) return node.kind === 'string' ? [given] : textOf(given);
        throw new Error(`cannot handle ${textOf(given)}`, { cause: given });
      };
      const calls = documents.flatMap((document) => readings(format, root.type, document, target).slice(0, 2));
      countReports(model, format, [...calls, ...writings(format, root.type, value, documents[0]).slice(0, 3)]);
    }
  });
});

test.for(FORMAT_NAMES)('what the code around a secret field throws in %s shows no secret', patience, (format) => {
  forAllMarkedModels({ 'errors that hold a secret': 10 }, (model, reach) => {
    const { root, markers, random } = model;
    const document = documentOf(model.sample(), { format });
    const target = valueFrom(model.sample());
    model.trap = (given, _field, where) => {
      if (where !== 'normalize' || typeof given !== 'object') return given;
      reach(
        'errors that hold a secret',
        markers.in(given).some((marker) => isSecret(markers.nodeOf(marker))),
      );
      // A failed patch puts the old values back into the object itself, so the error has it as it is now.
      const input = textOf(given);
      throw random(2) ? new Error(`cannot handle ${input}`) : new Error('cannot handle it', { cause: { input } });
    };
    countReports(model, format, readings(format, root.type, document, target));
  });
});

test('no schema shows a secret', patience, () => {
  forAllMarkedModels({ 'secret initial values': 30 }, (model, reach) => {
    const { root, markers } = model;
    for (const direction of [undefined, 'input']) {
      const attempt = model.attempt(model.admin('json'), (options) => [
        toJsonSchema(root.type, { ...options, direction }),
        toOpenApiSchemas({ Root: root.type }, { ...options, direction }),
      ]);
      expectNoSecret(model, attempt, attempt.value);
      if (attempt.value)
        reach(
          'secret initial values',
          markers.all.some((marker) => isSecret(markers.nodeOf(marker))),
        );
    }
  });
});

test.for(FORMAT_NAMES)('with quoteValues: false, no report of %s quotes any value', patience, (format) => {
  forAllMarkedModels(
    { reports: 100 },
    (model, reach) => {
      const { root, markers } = model;
      const admin = model.admin(format);
      const [sample] = spoiledSample(model, spoilers.slice(0, 3));
      const { value: document } = model.attempt(admin, () => documentOf(sample, { format, withUnmappedKeys: true }));
      if (!document) return;
      const old = documentOf(model.sample(), { format });
      const calls = [
        ...readings(format, root.type, document, valueFrom(model.sample())),
        ...writings(format, root.type, valueFrom(sample), old),
      ];
      for (const call of calls) {
        const { value, error, warnings } = model.attempt(admin, (options) => call({ ...options, quoteValues: false }));
        const reports = textOf([value, error, error?.issues, warnings]);
        reach('reports', error !== undefined);
        expect(
          markers.in(reports).filter((marker) => isLeaf(markers.nodeOf(marker))),
          reports,
        ).toEqual([]);
      }
    },
    1,
  );
});

test.for(FORMAT_NAMES)('beside a secret, a wrong value in %s is still quoted', patience, (format) => {
  forAllMarkedModels({ 'wrong values beside a secret': 5 }, (model, reach) => {
    const { root, markers, random } = model;
    const admin = model.admin(format);
    const sample = model.sample();
    const places = samplesIn(sample);
    const secret = places.findLast(({ sample }) => isSecret(sample.node))?.sample.node.fields.find((f) => f.secret);
    const numbers = places.filter(
      ({ sample: { node }, around }) =>
        node.kind === 'int' &&
        !isSecret(node) &&
        !node.fields.at(-1).hasMessage &&
        node.fields.every((field) => field.isRead(admin)) &&
        !around.some((s) => s.node.isUnion),
    );
    const read = () =>
      model.attempt(admin, (options) => codecs[format].decode(root.type, documentOf(sample, { format }), options));
    if (!secret || numbers.length === 0 || read().error) return;
    const leaf = pick(numbers, random).sample;
    // The secret's key stands inside a longer word.
    leaf.scalar = `un${secret.keyIn(format).replace(/\W/g, '')}ed${markers.next(leaf.node)}`;
    reach('wrong values beside a secret');
    expect(read().error.message).toContain(leaf.scalar);
  });
});
