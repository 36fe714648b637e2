// No input sets or resets a field that may not be read, and no output shows one that may not be written.
import { view } from '@objmap/core';
import { formSchema, standardSchema, toJsonSchema, toOpenApiSchemas } from '@objmap/core/schema';
import { expect, test } from 'vitest';
import { patience } from '../generator/cases.js';
import { forAllMarkedModels, MarkedCase } from '../marked/cases.js';
import { codecs, dataOf, documentOf, untypedDataIn } from '../marked/documents.js';
import { textOf } from '../marked/markers.js';
import { isLeaf, isRead, isWritten, placesIn, valueAt } from '../marked/nodes.js';
import { pick, samplesIn, scalarOf, valueFrom } from '../marked/samples.js';
import { FORMAT_NAMES } from '../marked/spec.js';

/** Other ways to spell a key in XML. Some mean the same, and some do not. */
const xmlSpellings = [
  (key) => key,
  (key) => key.replace(/^p:/, 'q:'),
  (key) => key.replace(/^(@|wrapper\/|p:)/, ''),
  (key) => key.replace(/^(?=\w+$)/, 'q:'),
];

/** Gives the elements of protected fields the form that any key may have. */
function asEntries(text, fields) {
  return fields
    .map((field) => field.keyIn('xml'))
    .reduce((result, key) => {
      const name = key.split('/').at(-1);
      return result.replaceAll(`<${name}>`, `<entry key="${key}">`).replaceAll(`</${name}>`, '</entry>');
    }, text);
}

/** Documents that try to set every field, with the protected ones spelled in several ways. */
function documentsFor(model, sample, caller) {
  const { format } = caller;
  const spelled = (spell) =>
    documentOf(sample, { format, keyOf: (field) => (field.isRead(caller) ? field.keyIn(format) : spell(field)) });
  const usual = spelled((field) => field.keyIn(format));
  const anySpelling = (field) =>
    pick(
      field.spellings.filter((key) => format !== 'xml' || /^\w/.test(key)),
      model.random,
    );
  if (format !== 'xml') return [usual, spelled(anySpelling)];
  const fields = samplesIn(sample).flatMap((place) => place.sample.variant?.fields ?? []);
  const unread = fields.filter((field) => !field.isRead(caller));
  const respelled = spelled((field) => pick(xmlSpellings, model.random)(field.keyIn(format)));
  return [usual, spelled(anySpelling), respelled, asEntries(usual, unread)];
}

const leavesIn = (root, value) => placesIn(root, value).filter(({ node }) => isLeaf(node));

const markersOf = (model, sample) => samplesIn(sample).flatMap((place) => model.markers.in(place.sample.scalar ?? ''));

/** The ways to read a document in a format. */
function readings(format, type, document) {
  const codec = codecs[format];
  const decode = (options) => codec.decode(type, document, options);
  if (format === 'plain') {
    const validate = (options) => standardSchema(type, { ...options, format })['~standard'].validate(document).value;
    return [decode, validate, (options) => view(type, document, options)];
  }
  return /toml|xml/.test(format) ? [decode] : [decode, (options) => codec.decodeAll(type, document, options)[0]];
}

test.for(FORMAT_NAMES)('reading %s sets no protected field', patience, (format) => {
  forAllMarkedModels({ 'protected markers': 100 }, (model, reach) => {
    const { root, markers } = model;
    const guest = model.guest(format);
    const sample = model.sample();
    const sent = markersOf(model, sample);
    for (const document of documentsFor(model, sample, guest)) {
      for (const read of readings(format, root.type, document)) {
        const { value: leaves } = model.attempt(guest, (options) => leavesIn(root, read(options)));
        if (!leaves?.length) continue;
        reach('protected markers', sent.filter((marker) => !isRead(markers.nodeOf(marker), guest)).length);
        const unread = leaves.filter(({ node }) => !isRead(node, guest)).map(({ value }) => value);
        expect(
          markers.in(unread).filter((marker) => sent.includes(marker)),
          textOf(document),
        ).toEqual([]);
      }
    }
  });
});

test('a form sets no protected field', patience, () => {
  forAllMarkedModels({ 'protected markers': 100 }, (model, reach) => {
    const { root, markers } = model;
    const guest = model.guest('json');
    const sample = model.sample();
    const forbidden = markersOf(model, sample).filter((marker) => !isRead(markers.nodeOf(marker), guest));
    const byProperty = dataOf(sample, {
      format: 'json',
      keyOf: (field) => field.property,
      withoutLists: true,
      withoutFlattening: true,
    });
    // An instance of a class that a hook reads is taken as it is.
    for (const input of model.hasHooks ? [byProperty] : [byProperty, valueFrom(sample)]) {
      const { value } = model.attempt(
        guest,
        (options) => formSchema(root.type, options)['~standard'].validate(input).value,
      );
      if (!value) continue;
      reach('protected markers', forbidden.length);
      const unread = leavesIn(root, value).filter(({ node }) => !isRead(node, guest));
      expect(
        markers.in(unread.map((place) => place.value)).filter((marker) => forbidden.includes(marker)),
        textOf(input),
      ).toEqual([]);
    }
  });
});

test.for(FORMAT_NAMES)(
  'what a guest sends as %s sets no protected field once it has been stored',
  patience,
  (format) => {
    forAllMarkedModels({ 'protected markers': 100 }, (model, reach) => {
      const { root, markers, random } = model;
      // The store is read with all rights, and as the classes that the derived ones were made from.
      const whole = new MarkedCase(model.spec, false);
      const guest = model.guest(format);
      const sample = model.sample();
      const forbidden = markersOf(model, sample).filter((marker) => !isRead(markers.nodeOf(marker), guest));
      for (const document of documentsFor(model, sample, guest)) {
        const { value } = model.attempt(guest, (options) => codecs[format].decode(root.type, document, options));
        if (!value) continue;
        for (const stored of [format, pick(FORMAT_NAMES, random)]) {
          const writer = random(2) ? model.guest(stored) : model.admin(stored);
          const written = model.attempt(writer, (options) =>
            codecs[stored].encode(value, { ...options, type: root.type }),
          );
          if (written.error) continue;
          const read = (options) => codecs[stored].decode(whole.root.type, written.value, options);
          const { value: loaded } = whole.attempt(whole.admin(stored), read);
          if (!loaded) continue;
          reach('protected markers', forbidden.length);
          const isAtHome = (marker, node) =>
            node.fields.at(-1).property === markers.nodeOf(marker).fields.at(-1).property;
          const smuggled = leavesIn(whole.root, loaded).flatMap(({ node, value }) =>
            markers.in(value).filter((marker) => forbidden.includes(marker) && isAtHome(marker, node)),
          );
          expect(smuggled, `${textOf(document)}\nstored as ${stored}: ${textOf(written.value)}`).toEqual([]);
        }
      }
    });
  },
);

/** True where a patch with the same keys and tags reaches a part by merging, and replaces nothing on the way. */
function isMergedInto({ around, sample }, caller) {
  const firstUnread = sample.node.fields.findIndex((field) => !field.isRead(caller));
  const isOnTheWay = ({ node }) => node.fields.length <= firstUnread;
  const isReplaced = ({ node }) =>
    node.kind === 'list' || node.isHooked || node.isUnion || node.fields.some((field) => field.isConverted);
  return !around.filter(isOnTheWay).some(isReplaced);
}

test.for(FORMAT_NAMES)('a patch in %s neither sets nor resets a protected field', patience, (format) => {
  forAllMarkedModels({ 'protected values': 30, 'values in frozen objects': 1 }, (model, reach) => {
    const { markers } = model;
    const guest = model.guest(format);
    const sample = model.sample();
    const target = valueFrom({ ...sample, variant: { ...sample.variant, frozen: false } });
    const guarded = samplesIn(sample).filter(
      (place) => isLeaf(place.sample.node) && !isRead(place.sample.node, guest) && isMergedInto(place, guest),
    );
    const before = guarded.map(({ path }) => valueAt(target, path));
    for (const { sample: part } of samplesIn(sample)) {
      if (isLeaf(part.node)) part.scalar = scalarOf(part.node, markers.next(part.node));
    }
    const patch = documentOf(sample, { format, withoutLists: true });
    const { error } = model.attempt(guest, (options) => codecs[format].decodeInto(target, patch, options));
    reach('protected values', error ? 0 : guarded.length);
    reach(
      'values in frozen objects',
      guarded.filter(({ around }) => around.slice(1).some((s) => s.variant?.frozen)).length,
    );
    expect(
      guarded.map(({ path }) => valueAt(target, path)),
      textOf(patch),
    ).toEqual(before);
  });
});

/** The ways to write a value in a format. `old` is a document of another value. */
function writings(format, type, value, old) {
  const codec = codecs[format];
  const all = [(options) => codec.encode(value, { ...options, type }), (options) => codec.encode(value, options)];
  if (/json|yaml|msgpack/.test(format)) all.push((options) => codec.encodeAll([value], { ...options, type }));
  const asResponse = (options) => standardSchema(type, { ...options, format, direction: 'output' })['~standard'];
  if (format === 'plain') all.push((options) => asResponse(options).validate(value).value);
  const asResult = (options) => formSchema(type, { ...options, direction: 'output' })['~standard'];
  if (format === 'json') all.push((options) => asResult(options).validate(value).value);
  if (codec.update) all.push((options) => codec.update(old, value, { ...options, type }));
  if (codec.edit) all.push((options) => codec.edit(type, old, (_, replace) => replace(value), options));
  return all;
}

test.for(FORMAT_NAMES)('no output in %s shows a protected field', patience, (format) => {
  forAllMarkedModels({ 'protected markers': 100 }, (model, reach) => {
    const { root, markers } = model;
    const guest = model.guest(format);
    const sample = model.sample();
    const hidden = markersOf(model, sample).filter((marker) => !isWritten(markers.nodeOf(marker), guest));
    for (const write of writings(format, root.type, valueFrom(sample), documentOf(model.sample(), { format }))) {
      const { value: output, error } = model.attempt(guest, write);
      if (error) continue;
      reach('protected markers', hidden.length);
      const shown = markers.in(format === 'msgpack' ? untypedDataIn(output, format) : output);
      expect(
        shown.filter((marker) => hidden.includes(marker)),
        textOf(output),
      ).toEqual([]);
    }
  });
});

test('no schema shows the initial value of a field that the caller can neither read nor write', patience, () => {
  forAllMarkedModels({ 'schemas with a default': 30 }, (model, reach) => {
    const { root, markers } = model;
    const guest = model.guest('json');
    for (const direction of [undefined, 'input', 'output']) {
      const { value: schemas } = model.attempt(guest, (options) => [
        toJsonSchema(root.type, { ...options, direction }),
        toOpenApiSchemas({ Root: root.type }, { ...options, direction }),
      ]);
      const shown = markers.in(schemas).map((marker) => markers.nodeOf(marker));
      reach('schemas with a default', shown.length > 0);
      const isHidden = ({ fields }) => fields.some((field) => !field.isRead(guest) && !field.isWritten(guest));
      expect(shown.filter(isHidden).length, textOf(schemas)).toBe(0);
    }
  });
});
