// GitHub Actions turns a line such as `::error file=a.yaml,line=3::text` into an annotation of a pull request.
import { relative, resolve, sep } from 'node:path';
import { printable, printableLines } from '@objmap/internal/printable';
import { STANDARD_INPUT } from '../io/input.js';
import { hintsFor } from './hints.js';
import { causeOf, type Problem } from './problems.js';

/** A problem as one workflow command, without its line end. */
export function annotationOf(problem: Problem): string {
  const { severity, file, line, column, document } = problem;
  const place = file === STANDARD_INPUT ? {} : { file: printable(pathInRepository(file)), line, col: column };
  const properties = Object.entries(place)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${String(value).replace(/[%:,]/g, encodeURIComponent)}`);
  const cause = (!line && document ? `document ${document}: ` : '') + causeOf(problem);
  const text = printableLines([cause, ...hintsFor(problem)].join('\n')).replace(/[%\n]/g, encodeURIComponent);
  return `::${severity}${properties.length ? ` ${properties.join(',')}` : ''}::${text}`;
}

/** GitHub wants paths from the root of the repository, whatever a step's working directory is. */
function pathInRepository(file: string): string {
  return relative(process.env.GITHUB_WORKSPACE || '.', resolve(file)).replaceAll(sep, '/');
}
