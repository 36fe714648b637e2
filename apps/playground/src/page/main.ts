// Connects the page's controls to the editors, the kept work and the workers.
import type { Format, Problem, TextFormat } from '../messages.js';
import { Editor } from './editor.js';
import { carriesWork, linkTo, workInLink } from './link.js';
import { problemRow, summaryOf } from './problem-list.js';
import { Runs, type Shown } from './runs.js';
import * as shelf from './shelf.js';
import type { Work } from './work.js';
import { compile, run } from './workers.js';

const byId = <Element extends HTMLElement>(id: string): Element => document.getElementById(id) as Element;
const menu = byId<HTMLSelectElement>('example');
const format = byId<HTMLSelectElement>('format');
const outputFormat = byId<HTMLSelectElement>('output-format');
const stop = byId<HTMLButtonElement>('stop');
const status = byId('status');

const editors: Record<Exclude<Problem['pane'], 'page'>, Editor> = {
  model: new Editor(byId('model'), 'Model', () => change({ model: editors.model.text })),
  document: new Editor(byId('document'), 'Document', () =>
    change({ document: editors.document.text, holdsSchema: false }),
  ),
  result: new Editor(byId('result'), 'Result'),
};

const runs = new Runs(showWorking, show);

/** The work that is open. The controls always show it. */
let title: string;
let work: Work;

/** Shows a message above the panes. With none, it hides the last. */
function tell(message = ''): void {
  byId('notice').textContent = message;
  byId('notice').hidden = message === '';
}

function showWorking(): void {
  status.textContent = 'Working…';
  stop.disabled = false;
}

function goTo(problem: Problem): void {
  const visibleHeight = (document.querySelector('footer') as HTMLElement).getBoundingClientRect().top;
  if (problem.pane !== 'page') editors[problem.pane].goTo(problem, visibleHeight);
}

function show(outcome: Shown): void {
  const { text = '', problems } = outcome;
  editors.result.replace(text);
  editors.result.setLanguage(work.outputFormat);
  for (const [pane, editor] of Object.entries(editors)) editor.underline(problems.filter((each) => each.pane === pane));
  const isNote = (problem: Problem): number => Number(problem.severity === 'note');
  const inOrder = [...problems].sort((a, b) => isNote(a) - isNote(b) || (a.line ?? 0) - (b.line ?? 0));
  byId('problems').replaceChildren(...inOrder.map((problem) => problemRow(problem, () => goTo(problem))));
  status.textContent = outcome.status ?? summaryOf(outcome);
  stop.disabled = true;
}

/** The only place where a model's code is run. */
async function convert(signal: AbortSignal): Promise<Shown> {
  const { awaitsConsent, holdsSchema, model: source, ...input } = work;
  if (awaitsConsent) return { problems: [], status: 'Not run yet' };
  const { model, problems } = await compile(source, signal);
  if (!model) return { problems };
  if (holdsSchema) return { problems, status: 'Generated from the schema. Put a document in its place to check it.' };
  status.textContent = 'Running…';
  return run({ ...input, kind: 'convert', model }, signal);
}

function showChoices(): void {
  menu.replaceChildren(...shelf.titles().map((each) => new Option(each)));
  menu.value = title;
  format.value = work.format;
  outputFormat.value = work.outputFormat;
  byId('consent').hidden = !work.awaitsConsent;
  byId('reset').textContent = shelf.exampleNamed(title) ? 'Reset' : 'Discard';
}

function change(changes: Partial<Work>): void {
  work = { ...work, ...changes };
  shelf.save(title, work);
  tell(shelf.hasUnsavedWork() ? 'This browser cannot keep your work. Copy it before you leave the page.' : '');
  runs.startAfterTyping(convert);
}

/** A change that comes from a control, and not from typing. */
function choose(changes: Partial<Work>): void {
  change(changes);
  showChoices();
  editors.document.setLanguage(work.format);
  runs.start(convert);
}

function open(wanted: string): void {
  // Another tab may have discarded it.
  title = shelf.workNamed(wanted) ? wanted : shelf.lastOpened();
  work = shelf.workNamed(title) as Work;
  shelf.noteOpened(title);
  editors.model.open(work.model, 'typescript');
  editors.document.open(work.document, work.format);
  showChoices();
  runs.start(convert);
}

async function generate(signal: AbortSignal): Promise<Shown> {
  const outcome = await run({ kind: 'generate', document: work.document, format: work.format }, signal);
  const { text, source } = outcome;
  if (text === undefined || !source) return outcome;
  editors.model.replace(text);
  // Undo goes to the editor that has the focus.
  editors.model.focus();
  // This starts a conversion, which takes this run's place.
  choose({ format: source.format, holdsSchema: source.isSchema });
  return outcome;
}

/** An example comes back by changes that undo can take back. A link's work is removed. */
function reset(): void {
  const example = shelf.exampleNamed(title);
  if (example) {
    editors.model.replace(example.model);
    editors.document.replace(example.document);
    choose({ format: example.format, outputFormat: example.outputFormat });
    shelf.discard(title);
  } else if (confirm(`Discard "${title}"?`)) {
    shelf.discard(title);
    open(title);
  }
}

async function copy(what: string, text: () => string | Promise<string>): Promise<void> {
  try {
    await navigator.clipboard.writeText(await text());
    tell(`Copied the ${what}.`);
  } catch (error) {
    tell(`The ${what} could not be copied: ${(error as Error).message}`);
  }
}

async function followLink(): Promise<void> {
  const { hash } = location;
  if (!carriesWork(hash)) return;
  // Otherwise a reload would open the link again, in the place of what has been made of it.
  history.replaceState(null, '', location.href.split('#')[0]);
  const linked = await workInLink(hash).catch(() => undefined);
  if (linked) open(shelf.saveLink(linked));
  tell(linked ? '' : 'The link is damaged or cut short, so it was not opened. Your own work is as you left it.');
}

menu.onchange = (): void => open(menu.value);
format.onchange = (): void => choose({ format: format.value as TextFormat });
outputFormat.onchange = (): void => choose({ outputFormat: outputFormat.value as Format });
stop.onclick = (): void => runs.stop();
byId('make-model').onclick = (): Promise<void> => runs.start(generate);
byId('run-link').onclick = (): void => choose({ awaitsConsent: false });
byId('reset').onclick = reset;
byId('copy-link').onclick = (): Promise<void> => copy('link', () => linkTo(work));
for (const [pane, editor] of Object.entries(editors)) {
  byId(`copy-${pane}`).onclick = (): Promise<void> => copy(pane, () => editor.text);
}
addEventListener('hashchange', followLink);
// On the way back to the page, a browser may put its own memory of the menus in.
addEventListener('pageshow', showChoices);
addEventListener('beforeunload', (event) => shelf.hasUnsavedWork() && event.preventDefault());

open(shelf.lastOpened());
followLink();
