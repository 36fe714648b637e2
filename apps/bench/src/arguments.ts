import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { formatNames, libraryNames, mapperNames } from './contenders/names.js';
import { dialectNames, type Pace } from './measure/job.js';
import { type Selection, sectionNames } from './section.js';
import { documentPath, documentWorkloads, workloadNames } from './workloads/workload.js';

const contenderNames = [...mapperNames, ...Object.values(libraryNames).flat()];

/** The text of `--help`. */
export const usage = `Usage: bench [SECTION...] [OPTION...]

Sections (default: all but release): ${sectionNames.join(', ')}

Filters take names with commas between them:
  -w, --workload   ${workloadNames.join(', ')}
  -d, --dialect    ${dialectNames.join(', ')}
  -f, --format     ${formatNames.join(', ')}
  -c, --contender  ${contenderNames.join(', ')}

  -b, --brief      about a second a row, in one process: good enough to tune by
  -q, --quick      very short timings: they show that all works, and little more
      --node PATH  the Node that the section other-node runs on, which is skipped without it
      --profile    leave a .cpuprofile of each process in the current folder
      --write      rewrite these sections' figures in docs/performance.md and README.md, and their charts

Example: bench mapping -w twitter -c hand-written,objmap`;

/** What the command line asks for. */
export interface Request extends Selection {
  readonly sections: readonly string[];
  readonly namesSections: boolean;
  /** Workloads that were asked for, but whose document is not there. */
  readonly skipped: readonly string[];
  readonly pace: Pace;
  readonly help: boolean;
  readonly profile: boolean;
  readonly write: boolean;
}

function pick<Name extends string>(what: string, known: readonly Name[], given: readonly string[] = []): Name[] {
  const names = given.flatMap((list) => list.split(','));
  const unknown = names.find((name) => !known.includes(name as Name));
  if (unknown !== undefined) throw new Error(`There is no ${what} "${unknown}". Pick from: ${known.join(', ')}.`);
  return known.filter((name) => names.length === 0 || names.includes(name));
}

/** Reads the command line. Throws an error that says what is wrong with it. */
export function readArguments(args: readonly string[]): Request {
  const { values, positionals } = parseArgs({
    args: args.filter((arg) => arg !== '--'),
    allowPositionals: true,
    options: {
      workload: { type: 'string', short: 'w', multiple: true },
      dialect: { type: 'string', short: 'd', multiple: true },
      format: { type: 'string', short: 'f', multiple: true },
      contender: { type: 'string', short: 'c', multiple: true },
      node: { type: 'string' },
      brief: { type: 'boolean', short: 'b', default: false },
      quick: { type: 'boolean', short: 'q', default: false },
      profile: { type: 'boolean', default: false },
      write: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const { workload, dialect, format, contender, brief, quick, ...flags } = values;
  // A package manager runs scripts in the package's folder, and says in INIT_CWD where the user was.
  const { OBJMAP_DATA, INIT_CWD = '' } = process.env;
  if (OBJMAP_DATA) process.env.OBJMAP_DATA = resolve(INIT_CWD, OBJMAP_DATA);
  const wanted = pick('workload', workloadNames, workload);
  const skipped = wanted.filter((name) => documentWorkloads.includes(name) && !existsSync(documentPath(name) ?? ''));
  const isFiltered = workload || dialect || format || contender || skipped.length > 0;
  if (flags.write && (isFiltered || brief || quick || flags.profile)) {
    throw new Error(
      '--write takes whole sections: it needs OBJMAP_DATA, and no filter, --brief, --quick or --profile.',
    );
  }
  return {
    ...flags,
    pace: quick ? 'quick' : brief ? 'brief' : 'full',
    sections: pick('section', sectionNames, positionals),
    namesSections: positionals.length > 0,
    workloads: wanted.filter((name) => !skipped.includes(name)),
    skipped,
    dialects: pick('dialect', dialectNames, dialect),
    formats: pick('format', formatNames, format),
    contenders: pick('contender', contenderNames, contender),
  };
}
