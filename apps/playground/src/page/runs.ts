// Runs one job at a time, and shows the outcome of the latest.
import type { Outcome } from '../messages.js';
import { PageError } from './workers.js';

/** How long typing must pause before a run starts. */
const TYPING_PAUSE_MS = 250;

/** What a run leaves on the page. Without a `status`, its problems are counted. */
export type Shown = Outcome & { readonly status?: string };

type Task = (signal: AbortSignal) => Promise<Shown>;

export class Runs {
  #current = new AbortController();
  #typingTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly showWorking: () => void,
    private readonly show: (outcome: Shown) => void,
  ) {}

  /** Does a task and shows its outcome, unless a later one has taken its place. */
  async start(task: Task): Promise<void> {
    const controller = this.#supersede();
    const outcome = await task(controller.signal).catch((error: Error): Outcome => {
      const pane = error instanceof PageError ? 'page' : 'model';
      return { problems: [{ severity: 'error', pane, message: error.message }] };
    });
    if (controller === this.#current) this.show(outcome);
  }

  startAfterTyping(task: Task): void {
    this.#supersede();
    this.#typingTimer = setTimeout(() => this.start(task), TYPING_PAUSE_MS);
  }

  stop(): void {
    this.start(() => Promise.reject(new Error('Stopped.')));
  }

  /** Ends the run that is under way or about to start, and returns the controller of the next one. */
  #supersede(): AbortController {
    clearTimeout(this.#typingTimer);
    this.#current.abort();
    this.#current = new AbortController();
    this.showWorking();
    return this.#current;
  }
}
