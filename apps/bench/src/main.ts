import { readFileSync, writeFileSync } from 'node:fs';
import { type Request, readArguments, usage } from './arguments.js';
import { type Job, runJob } from './measure/job.js';
import { drawChart } from './report/chart.js';
import { hardware, rewriteBlock, withFigures } from './report/page.js';
import { rowsOf, tablesOf } from './report/table.js';
import { verdictTables } from './report/targets.js';
import { loadSection, type Section } from './section.js';

const docs = new URL('../../../../docs/', import.meta.url);

/** Runs, prints and perhaps records one section. */
function runSection(name: string, section: Section, request: Request): void {
  const { dialects, pace, profile, write } = request;
  const flags = [...(section.nodeFlags ?? []), ...(profile ? ['--cpu-prof'] : [])];
  const start = performance.now();
  const processes = pace === 'full' ? (section.processes ?? 1) : 1;
  const jobs = Array.from({ length: processes }, () => section.jobs(request)).flat();
  if (jobs.length === 0 || (section.isOnRequest && !request.namesSections)) return;
  const results = jobs.map((part) => {
    const job: Job = { section: name, dialect: dialects[0] as string, contenders: [], pace, ...part };
    const label = [name, job.format, job.workload, job.dialect].filter(Boolean).join(' ');
    if (process.stderr.isTTY) process.stderr.write(`${label}...\r`);
    const figures = runJob(job, flags);
    if (process.stderr.isTTY) process.stderr.clearLine(0);
    if (!figures) console.error(`Failed: ${label}`);
    return figures;
  });
  const rows = rowsOf(results.flatMap((figures) => figures ?? []));
  const tables = tablesOf(rows, section.show, section.tableForEachFormat);
  const report = [...tables, ...verdictTables(section.targets ?? [], rows)].join('\n\n');
  console.log(`\n## ${section.title} (${Math.round((performance.now() - start) / 1000)} s)\n\n${report}`);

  if (results.includes(undefined)) {
    console.log('\nThis section is incomplete: a process failed.');
    process.exitCode = 1;
  } else if (write && !section.isOnRequest) {
    const page = new URL('performance.md', docs);
    const chart = section.chart?.(rows);
    if (chart) writeFileSync(new URL(chart.file, docs), drawChart(chart));
    rewriteBlock(page, name, tables.join('\n\n'));
    rewriteBlock(page, 'hardware', hardware());
    const figures = new Map(Object.entries(section.headlines ?? {}).map(([key, headline]) => [key, headline(rows)]));
    for (const file of [page, new URL('../README.md', docs)]) {
      writeFileSync(file, withFigures(readFileSync(file, 'utf8'), figures));
    }
  }
}

async function main(request: Request): Promise<void> {
  console.log(hardware());
  if (request.pace !== 'full') console.log(`A ${request.pace} run: its figures and verdicts are rough.`);
  if (request.skipped.length) {
    console.log(
      `Skipped ${request.skipped.join(', ')}: OBJMAP_DATA must name a folder that holds benchmark/NAME.json.`,
    );
  }
  for (const name of request.sections) runSection(name, await loadSection(name), request);
}

let request: Request;
try {
  request = readArguments(process.argv.slice(2));
} catch (error) {
  console.error(`${(error as Error).message}\nSee --help.`);
  process.exit(2);
}
if (request.help) console.log(usage);
else await main(request);
