// What is written reads back equal, an edit keeps what it was not asked to change, and a patch changes only what it
// names. Otherwise there is an issue or a warning.
import { expect, test } from 'vitest';
import { patience } from '../generator/cases.js';
import { everythingIn } from '../generator/snapshot.js';
import { forAllMarkedModels } from '../marked/cases.js';
import { codecs, documentOf, untypedDataIn } from '../marked/documents.js';
import { textOf } from '../marked/markers.js';
import { isLeaf, isRead, isWritten, placesIn, setValueAt, valueAt, variantOf } from '../marked/nodes.js';
import { onlyAt, pick, samplesIn, scalarOf, valueFrom } from '../marked/samples.js';
import { FORMAT_NAMES } from '../marked/spec.js';

const isSilent = ({ error, warnings }) => !error && warnings.length === 0;
const isMapped = (node, caller) => isRead(node, caller) && isWritten(node, caller);

/** What a value holds in each of the chosen places: a scalar, or which class of the place it is. */
function contentsOf(root, value, isChosen) {
  const chosen = placesIn(root, value).filter(({ node }) => isChosen(node) && !('of' in node));
  const contentOf = ({ node, value }) => (isLeaf(node) ? value : node.variants.indexOf(variantOf(node, value)));
  return Object.fromEntries(chosen.map((place) => [place.path.join(' '), contentOf(place)]));
}

/** Each marker of a document, with its place there. */
function markersByPlace(model, document, format) {
  const inside = (data, path) =>
    typeof data === 'object' && data !== null
      ? Object.entries(data).flatMap(([key, part]) => inside(part, `${path} ${key.replace(/^\w:/, '')}`))
      : model.markers.in(data).map((marker) => `${path}: ${marker}`);
  return inside(untypedDataIn(document, format), '').sort();
}

/** How the key of a record may start. In XML, most of these would be markup in the key of a field. */
const KEY_PREFIXES = ['k', '@k', '@k', '#k', 'wrapper/k', 'p:k'];

test.for(FORMAT_NAMES)('what is written as %s reads back equal', patience, (format) => {
  forAllMarkedModels({ 'values read back': 30, 'warnings of a union': 1 }, (model, reach) => {
    const { root } = model;
    const caller = model.random(2) ? model.guest(format) : model.admin(format);
    const sample = model.sample(pick(KEY_PREFIXES, model.random));
    const value = valueFrom(sample);
    const written = model.attempt(caller, (options) => codecs[format].encode(value, { ...options, type: root.type }));
    if (samplesIn(sample).some((place) => place.sample.node.isUnion))
      reach('warnings of a union', written.warnings.length);
    if (!isSilent(written)) return;
    if (format === 'xml') expect(written.value, 'a key as an attribute').not.toMatch(/\sk\d+=/);
    const read = model.attempt(caller, (options) => codecs[format].decode(root.type, written.value, options));
    if (!isSilent(read)) return;
    reach('values read back');
    // A flattened part whose keys are all left out reads back as missing.
    const isChosen = (node) => isMapped(node, caller) && (isLeaf(node) || node.variants?.length > 1);
    expect(contentsOf(root, read.value, isChosen), textOf(written.value)).toMatchObject(
      contentsOf(root, value, isChosen),
    );
  });
});

test.for(FORMAT_NAMES)('reading and writing %s keeps each value and each kept key in its place', patience, (format) => {
  forAllMarkedModels({ values: 100, 'kept keys': 10 }, (model, reach) => {
    const { root, markers, spec } = model;
    const caller = model.admin(format);
    const sample = model.sample();
    const document = documentOf(sample, { format, withUnmappedKeys: true });
    const rewritten = model.attempt(caller, (options) =>
      codecs[format].encode(codecs[format].decode(root.type, document, options), { ...options, type: root.type }),
    );
    if (!isSilent(rewritten)) return;
    const parts = samplesIn(sample)
      .map((place) => place.sample)
      .filter(({ node }) => isMapped(node, caller));
    const keepers = parts.filter(
      ({ variant }) => variant?.class && (variant.unknownKeys ?? spec.call.unknownKeys) === 'keep',
    );
    const kept = keepers
      .map(({ unmapped }) => unmapped)
      .filter((marker) => markers.in(untypedDataIn(document, format)).includes(marker));
    const values = parts.flatMap(({ scalar }) => markers.in(scalar ?? ''));
    reach('values', values.length);
    reach('kept keys', kept.length);
    const found = markers.in(untypedDataIn(rewritten.value, format));
    expect(found, `${textOf(document)}\n${textOf(rewritten.value)}`).toEqual(
      expect.arrayContaining([...values, ...kept]),
    );
  });
});

/** True where a patch can name a part without replacing anything around it. */
const canBeNamed = ({ around }) =>
  !around.some(({ node }) => node.kind === 'list' || node.isHooked || node.isUnion) &&
  !around.at(-1).node.fields.some((field) => field.isConverted);

/** Gives a leaf of a sample a new marker. Returns a sample that has only that leaf. */
function changeLeaf(model, sample, { sample: leaf, path }) {
  leaf.scalar = scalarOf(leaf.node, model.markers.next(leaf.node));
  return onlyAt(sample, path, leaf);
}

test.for(FORMAT_NAMES)('a patch in %s changes what it names, with all digits, and nothing else', patience, (format) => {
  forAllMarkedModels({ patches: 100, decimals: 10, 'flattened parts': 5 }, (model, reach) => {
    const { root } = model;
    const caller = model.admin(format);
    const sample = model.sample();
    const leaves = samplesIn(sample).filter((place) => isLeaf(place.sample.node) && isRead(place.sample.node, caller));
    for (const place of leaves.filter(canBeNamed).slice(0, 8)) {
      const target = valueFrom({ ...sample, variant: { ...sample.variant, frozen: false } });
      const patch = documentOf(changeLeaf(model, sample, place), { format, withoutTags: true, withoutLists: true });
      if (!isSilent(model.attempt(caller, (options) => codecs[format].decodeInto(target, patch, options)))) continue;
      const { node } = place.sample;
      reach('patches');
      reach('decimals', node.kind === 'decimal');
      reach(
        'flattened parts',
        node.fields.some((field) => field.flatten),
      );
      expect(contentsOf(root, target, isLeaf), textOf(patch)).toEqual(contentsOf(root, valueFrom(sample), isLeaf));
    }
  });
});

/** Each changes a sample, and returns the function that makes the same change in a value. */
const changes = {
  assignment(model, sample, places) {
    const place = pick(
      places.filter(({ sample }) => isLeaf(sample.node)),
      model.random,
    );
    if (!place) return undefined;
    changeLeaf(model, sample, place);
    return (value) => setValueAt(value, place.path, place.sample.scalar);
  },
  patch(model, sample, places) {
    const place = pick(
      places.filter((each) => isLeaf(each.sample.node) && canBeNamed(each)),
      model.random,
    );
    if (!place) return undefined;
    const patch = changeLeaf(model, sample, place);
    return (value, format, options) =>
      codecs[format].decodeInto(value, documentOf(patch, { format, withoutLists: true }), options);
  },
  swap(model, _sample, places) {
    // A flattened part none of whose keys are read is not there to be swapped.
    const isThere = (object) => places.some(({ sample, around }) => isLeaf(sample.node) && around.includes(object));
    const objects = places.filter(({ sample }) => sample.variant && isThere(sample));
    const rivalOf = (place) => objects.find((other) => other !== place && other.sample.node === place.sample.node);
    const flattened = objects.filter((place) => rivalOf(place) && place.sample.node.fields.at(-1).flatten);
    const first = pick(flattened.length > 0 ? flattened : objects.filter(rivalOf), model.random);
    if (!first) return undefined;
    const second = rivalOf(first);
    first.around.at(-1).parts.set(first.path.at(-1), second.sample);
    second.around.at(-1).parts.set(second.path.at(-1), first.sample);
    return (value) => {
      const [one, other] = [valueAt(value, first.path), valueAt(value, second.path)];
      setValueAt(value, first.path, other);
      setValueAt(value, second.path, one);
    };
  },
};

const editors = FORMAT_NAMES.filter((format) => codecs[format].edit);
const edits = editors.flatMap((format) => Object.keys(changes).map((change) => [change, format]));

test.for(edits)('an edit by %s in %s keeps all else in its place', patience, ([change, format]) => {
  forAllMarkedModels({ edits: 10, 'markers that the model does not write': 20 }, (model, reach) => {
    const { root, markers } = model;
    const caller = model.random(2) ? model.guest(format) : model.admin(format);
    const sample = model.sample();
    const layout = { format, withUnmappedKeys: true };
    const text = documentOf(sample, layout);
    const places = samplesIn(sample).filter(({ sample, path }) => path.length > 0 && isMapped(sample.node, caller));
    const apply = changes[change](model, sample, places);
    if (!apply) return;
    const edited = model.attempt(caller, (options) =>
      codecs[format].edit(root.type, text, (value) => void apply(value, format, options), options),
    );
    if (edited.error || edited.warnings.some(({ code }) => code !== 'unknown_key')) return;
    reach('edits');
    reach(
      'markers that the model does not write',
      markers.in(text).filter((marker) => !isWritten(markers.nodeOf(marker), caller)).length,
    );
    const wanted = markersByPlace(model, documentOf(sample, layout), format);
    expect(markersByPlace(model, edited.value, format), `${text}\nbecame\n${edited.value}`).toEqual(wanted);
  });
});

test.for(FORMAT_NAMES)("reading %s under `immutable` freezes nothing of the program's own", patience, (format) => {
  forAllMarkedModels({ 'constants in a result': 2 }, (model, reach) => {
    const { root, constants } = model;
    const sample = model.sample();
    for (const { sample: part } of samplesIn(sample)) {
      for (const field of part.variant?.fields ?? []) if (field.hasConstant) part.parts.delete(field.property);
    }
    const frozenness = () => everythingIn(constants).map(Object.isFrozen);
    const before = frozenness();
    const document = documentOf(sample, { format, withoutLists: true });
    const { value } = model.attempt(model.admin(format), (options) =>
      codecs[format].decode(root.type, document, { ...options, immutable: true }),
    );
    reach(
      'constants in a result',
      placesIn(root, value).filter(({ node }) => !isLeaf(node) && node.fields.at(-1)?.hasConstant).length,
    );
    expect(frozenness()).toEqual(before);
  });
});
