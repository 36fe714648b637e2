import { relative, sep } from 'node:path';
import { addToGroup } from '@objmap/internal/maps';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { Node } from 'ts-morph';
import type { Difference } from './classes/plan.js';
import type { Migration } from './migrate.js';

const IN_EVERY_CLASS = [
  "Unless a rule had a message of its own, the wording is objmap's, and a value gets only its first failure.",
  'Only the declared properties are read and written. The pipe always gives an instance, with its initial values.',
  'What is written must have its declared type. Null in a field that does not allow it is an error.',
  'A greatest length counts code points, so an emoji with a variation selector now uses up two.',
  'The OpenAPI document describes each field by its type and its constraints.',
];

function shown(path: string): string {
  return relative('.', path).split(sep).join('/');
}

function placeOf(node: Node, line?: number): string {
  const named = Node.isClassDeclaration(node) || Node.isPropertyDeclaration(node) ? node.getNameNode() : undefined;
  return `${shown(node.getSourceFile().getFilePath())}:${line ?? (named ?? node).getStartLineNumber()}`;
}

/** The changes as a unified diff, which `git apply` and `patch -p1` take. */
export function diffOf({ changes }: Migration): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const patches = changes.map(({ path, before, after }) =>
    createTwoFilesPatch(`a/${shown(path)}`, `b/${shown(path)}`, before, after, undefined, undefined, options),
  );
  return patches.join('');
}

/** One line for each difference, with all the properties that it holds for. */
function linesOf(differences: readonly Difference[]): string[] {
  const keysByText = new Map<string, (string | undefined)[]>();
  for (const { key, text } of differences) addToGroup(keysByText, text, key);
  return [...keysByText].map(
    ([text, keys]) => `  ${keys[0] === undefined ? '' : `${[...new Set(keys)].join(', ')}: `}${text}`,
  );
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${title}\n${lines.map((line) => `  ${line}`).join('\n')}\n`] : [];
}

function nextSteps({ changes, oldSetUp }: Migration): string[] {
  const importsValidator = (text: string) => /from ['"]validator['"]/.test(text);
  const needsValidator = changes.some(({ before, after }) => importsValidator(after) && !importsValidator(before));
  return [
    ...oldSetUp.map(({ node, text }) => `${placeOf(node)} ${text}`),
    ...(needsValidator ? ['The new code imports validator; add it and @types/validator to your package.json'] : []),
  ];
}

export function reportOf(migration: Migration, isWritten: boolean): string {
  const { moved, left, damaged, changes } = migration;
  const total = moved.length + left.length;
  const count = `${moved.length} of ${total} ${total === 1 ? 'class' : 'classes'}`;
  const summary =
    isWritten || changes.length === 0 ? `Moved ${count}.` : `Would move ${count}. Add --write to change the files.`;
  return [
    ...section(
      isWritten ? 'Moved:' : 'To be moved:',
      moved.flatMap(({ model, differences }) => [`${placeOf(model.node)} ${model.name}`, ...linesOf(differences)]),
    ),
    ...section('In every moved class:', moved.length > 0 ? IN_EVERY_CLASS : []),
    ...section(
      'Left as they are:',
      left.flatMap(({ model, reason }) => [
        `${placeOf(model.node)} ${model.name}`,
        `  ${placeOf(reason.node)} ${reason.text}`,
      ]),
    ),
    ...section(
      'Files that were left alone:',
      damaged.map(({ node, line, text }) => `${placeOf(node, line)} ${text}`),
    ),
    ...section('Do this before you run the application:', nextSteps(migration)),
    `${total === 0 ? 'Found no class to move.' : summary}\n`,
  ].join('\n');
}
