import type { Problem } from '../messages.js';

/** A row of the list of problems. A message may quote the document, so it is only ever set as text. */
export function problemRow(problem: Problem, onSelect: () => void): HTMLLIElement {
  const { severity, pane, line, column, message } = problem;
  const place = document.createElement('b');
  place.textContent = line === undefined ? pane : `${pane}:${line}:${column}`;

  const button = document.createElement('button');
  button.append(place, ` ${severity}: ${message}`);
  button.onclick = onSelect;

  const row = document.createElement('li');
  row.className = severity;
  row.append(button);
  return row;
}
