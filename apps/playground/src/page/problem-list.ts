import type { Outcome, Problem } from '../messages.js';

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

/** The counts of errors and warnings. */
export function summaryOf({ problems, truncated }: Outcome): string {
  const counts = (['error', 'warning'] as const).flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    const start = truncated && severity === 'error' ? 'more than ' : '';
    return count === 0 ? [] : [`${start}${count} ${severity}${count === 1 ? '' : 's'}`];
  });
  return counts.join(', ') || 'Valid';
}
