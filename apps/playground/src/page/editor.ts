import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { yaml } from '@codemirror/lang-yaml';
import { StreamLanguage } from '@codemirror/language';
import { toml } from '@codemirror/legacy-modes/mode/toml';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import type { Format, Problem } from '../messages.js';

type Language = Format | 'typescript';

const languages: Record<Language, Extension> = {
  typescript: javascript({ typescript: true }),
  json: json(),
  yaml: yaml(),
  xml: xml(),
  toml: StreamLanguage.define(toml),
  msgpack: [],
};

/** What to underline at a problem's position: a quoted string, a word or number, or else one character. */
const TOKEN = /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|[<@]?[\p{L}\p{N}_$.+-]+|.)/u;

/** One pane's CodeMirror editor. */
export class Editor {
  readonly #view: EditorView;
  readonly #language = new Compartment();
  readonly #extensions: Extension;

  /** Without `onChange`, the editor is read-only. */
  constructor(parent: HTMLElement, label: string, onChange?: () => void) {
    this.#extensions = [
      basicSetup,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label }),
      onChange ? [] : [EditorState.readOnly.of(true), placeholder('The result appears when there are no errors.')],
      EditorView.updateListener.of((update) => {
        if (update.docChanged) onChange?.();
      }),
    ];
    this.#view = new EditorView({ parent });
    this.open('');
  }

  /** Starts afresh with a text, so that undo cannot go back beyond it. It does not count as a change. */
  open(doc: string, language?: Language): void {
    const extensions = [this.#extensions, this.#language.of(language ? languages[language] : [])];
    this.#view.setState(EditorState.create({ doc, extensions }));
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Replaces the text, as one step that undo takes back. */
  replace(insert: string): void {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert }, userEvent: 'input.replace' });
  }

  focus(): void {
    this.#view.focus();
  }

  /** Sets the syntax to highlight. */
  setLanguage(language: Language): void {
    this.#view.dispatch({ effects: this.#language.reconfigure(languages[language]) });
  }

  /** Underlines those of the problems that have a position, and nothing else. */
  underline(problems: readonly Problem[]): void {
    const diagnostics = problems
      .filter((problem) => problem.line !== undefined)
      .map((problem): Diagnostic => {
        const { severity, message } = problem;
        return { ...this.#rangeOf(problem), severity: severity === 'note' ? 'info' : severity, message };
      });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /** Puts the cursor at a problem, in the middle of the window's top `visibleHeight` pixels. */
  goTo(problem: Problem, visibleHeight: number): void {
    const anchor = this.#rangeOf(problem).from;
    this.#view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    this.#view.focus();
    // The editor scrolls in the next frame, and knows nothing of the list of problems that covers a narrow page.
    requestAnimationFrame(() => {
      const place = this.#view.coordsAtPos(anchor);
      if (place) window.scrollBy(0, place.top - visibleHeight / 2);
    });
  }

  #rangeOf({ line = 1, column = 1 }: Problem): { from: number; to: number } {
    const { doc } = this.#view.state;
    const row = doc.line(Math.min(line, doc.lines));
    const from = Math.min(row.from + column - 1, row.to);
    const token = TOKEN.exec(doc.sliceString(from, row.to))?.[0] ?? '';
    return { from, to: from + token.length };
  }
}
