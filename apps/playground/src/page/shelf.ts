// Keeps the visitor's work in the browser: one piece for each example, and one for each link that was opened.
import { parseWork, type Work } from './work.js';

/** The contents of examples/. site.mjs supplies them. */
declare const EXAMPLES: readonly (Work & { readonly title: string })[];

const WORK_KEY = 'objmap.work.';
const OPEN_KEY = 'objmap.open';

/** A browser may refuse any use of its storage, and another program may have left anything there. */
function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** The work that the browser's storage did not take. It lasts until the page is left. */
const unsaved = new Map<string, Work>();

export const hasUnsavedWork = (): boolean => unsaved.size > 0;

/** Undefined for the title of a link. */
export const exampleNamed = (title: string): Work | undefined => EXAMPLES.find((example) => example.title === title);

export function workNamed(title: string): Work | undefined {
  return (
    unsaved.get(title) ?? attempt(() => parseWork(localStorage.getItem(WORK_KEY + title) ?? '')) ?? exampleNamed(title)
  );
}

/** The examples, and then the links. */
export function titles(): string[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  const stored = keys.filter((key) => key.startsWith(WORK_KEY)).map((key) => key.slice(WORK_KEY.length));
  const all = new Set([...EXAMPLES.map(({ title }) => title), ...stored.sort(), ...unsaved.keys()]);
  return [...all].filter(workNamed);
}

export function save(title: string, work: Work): void {
  unsaved.set(title, work);
  attempt(() => {
    localStorage.setItem(WORK_KEY + title, JSON.stringify(work));
    unsaved.delete(title);
  });
}

export function discard(title: string): void {
  unsaved.delete(title);
  attempt(() => localStorage.removeItem(WORK_KEY + title));
}

/** Keeps a link's work apart from all other, and returns its title. */
export function saveLink(work: Work): string {
  let number = 1;
  while (workNamed(`Link ${number}`)) number++;
  save(`Link ${number}`, work);
  return `Link ${number}`;
}

/** Each tab comes back to its own work, and a new tab to the work that was last open in any. */
export function lastOpened(): string {
  const title = attempt(() => sessionStorage.getItem(OPEN_KEY) ?? localStorage.getItem(OPEN_KEY));
  return title && workNamed(title) ? title : (titles()[0] as string);
}

export function noteOpened(title: string): void {
  attempt(() => {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(OPEN_KEY, title);
  });
}
