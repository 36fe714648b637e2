// Connects the page's controls to the editors and the workers.
import type { Format, Outcome, Problem, TextFormat } from '../messages.js';
import { Editor } from './editor.js';
import { problemRow } from './problem-list.js';
import { compile, run } from './workers.js';

interface Example {
  readonly title: string;
  readonly model: string;
  readonly document: string;
  readonly format: TextFormat;
  readonly outputFormat: Format;
}

/** The contents of examples/. site.mjs supplies them. */
declare const EXAMPLES: readonly Example[];

/** How long typing must pause before a run starts. */
const TYPING_PAUSE_MS = 250;

const byId = <Element extends HTMLElement>(id: string): Element => document.getElementById(id) as Element;
const examples = byId<HTMLSelectElement>('example');
const format = byId<HTMLSelectElement>('format');
const outputFormat = byId<HTMLSelectElement>('output-format');
const stop = byId<HTMLButtonElement>('stop');
const status = byId('status');

const editors = {
  model: new Editor(byId('model'), 'Model', convertSoon),
  document: new Editor(byId('document'), 'Document', convertSoon),
  result: new Editor(byId('result'), 'Result'),
};

let current = new AbortController();
let typingTimer: ReturnType<typeof setTimeout> | undefined;

function summaryOf(problems: readonly Problem[]): string {
  const counts = (['error', 'warning'] as const).flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count === 0 ? [] : [`${count} ${severity}${count === 1 ? '' : 's'}`];
  });
  return counts.join(', ') || 'Valid';
}

function show({ text = '', problems }: Outcome): void {
  editors.result.text = text;
  editors.result.setLanguage(outputFormat.value as Format);
  for (const [pane, editor] of Object.entries(editors)) editor.underline(problems.filter((each) => each.pane === pane));
  const inOrder = [...problems].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const rows = inOrder.map((problem) => problemRow(problem, () => editors[problem.pane].goTo(problem)));
  byId('problems').replaceChildren(...rows);
  status.textContent = summaryOf(problems);
  stop.disabled = true;
}

/** Ends the run that is under way or about to start, and returns the controller of the next one. */
function supersede(): AbortController {
  clearTimeout(typingTimer);
  current.abort();
  current = new AbortController();
  status.textContent = 'Working…';
  return current;
}

/** Does some work and shows its outcome, unless later work has taken its place. */
async function start(work: (signal: AbortSignal) => Promise<Outcome>): Promise<void> {
  const controller = supersede();
  stop.disabled = false;
  const outcome = await work(controller.signal).catch(
    (error: Error): Outcome => ({ problems: [{ severity: 'error', pane: 'model', message: error.message }] }),
  );
  if (controller === current) show(outcome);
}

const input = () => ({ document: editors.document.text, format: format.value as TextFormat });

async function convert(signal: AbortSignal): Promise<Outcome> {
  const { code, problems } = await compile(editors.model.text, signal);
  if (problems.length > 0) return { problems };
  status.textContent = 'Running…';
  return run({ kind: 'convert', code, ...input(), outputFormat: outputFormat.value as Format }, signal);
}

function convertSoon(): void {
  supersede();
  typingTimer = setTimeout(() => start(convert), TYPING_PAUSE_MS);
}

async function makeModel(signal: AbortSignal): Promise<Outcome> {
  const outcome = await run({ kind: 'skeleton', ...input() }, signal);
  // The change starts a conversion, which takes this run's place.
  if (outcome.text !== undefined) editors.model.text = outcome.text;
  return outcome;
}

function useFormats(): void {
  editors.document.setLanguage(format.value as TextFormat);
  start(convert);
}

function loadExample(): void {
  const example = EXAMPLES[examples.selectedIndex] as Example;
  editors.model.text = example.model;
  editors.document.text = example.document;
  format.value = example.format;
  outputFormat.value = example.outputFormat;
  useFormats();
}

examples.append(...EXAMPLES.map(({ title }) => new Option(title)));
examples.onchange = loadExample;
format.onchange = useFormats;
outputFormat.onchange = useFormats;
stop.onclick = (): void => current.abort(new Error('Stopped.'));
byId('make-model').onclick = (): Promise<void> => start(makeModel);
editors.model.setLanguage('typescript');
loadExample();
