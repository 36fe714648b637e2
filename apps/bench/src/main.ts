import { writeFileSync } from 'node:fs';
import { type Request, readArguments, usage } from './arguments.js';
import { type Section, sections } from './catalogue.js';
import { type Job, runJob } from './measure/job.js';
import { chartOf } from './report/chart.js';
import { hardware, rewriteBlock } from './report/page.js';
import { rowsOf, tablesOf } from './report/table.js';
import { verdictTables } from './report/targets.js';

const docs = new URL('../../../../docs/', import.meta.url);

/** Runs, prints and perhaps records one section. */
function runSection(name: string, section: Section, request: Request): void {
  const { dialects, quick, profile, write } = request;
  const flags = [...(section.nodeFlags ?? []), ...(profile ? ['--cpu-prof'] : [])];
  const start = performance.now();
  const jobs = Array.from({ length: quick ? 1 : (section.processes ?? 1) }, () => section.jobs(request)).flat();
  const results = jobs.map((part) => {
    const job: Job = { section: name, dialect: dialects[0] as string, contenders: [], quick, ...part };
    const label = [name, job.format, job.workload, job.dialect].filter(Boolean).join(' ');
    if (process.stderr.isTTY) process.stderr.write(`${label}...\r`);
    const figures = runJob(job, flags);
    if (process.stderr.isTTY) process.stderr.clearLine(0);
    if (!figures) console.error(`Failed: ${label}`);
    return figures;
  });
  const rows = rowsOf(results.flatMap((figures) => figures ?? []));
  const report = [...tablesOf(rows, section.show, section.tableForEachFormat), ...verdictTables(name, rows)].join(
    '\n\n',
  );
  console.log(`\n## ${section.title} (${Math.round((performance.now() - start) / 1000)} s)\n\n${report}`);

  if (results.includes(undefined)) {
    console.log('\nThis section is incomplete: a process failed.');
    process.exitCode = 1;
  } else if (write) {
    const page = new URL('performance.md', docs);
    const chart = name === 'mapping' ? '![Mapping time beside hand-written code](performance.svg)\n\n' : '';
    if (chart) writeFileSync(new URL('performance.svg', docs), chartOf(rows));
    rewriteBlock(page, name, chart + report);
    rewriteBlock(page, 'hardware', hardware());
  }
}

function main(request: Request): void {
  console.log(hardware());
  if (request.quick) console.log('A quick run: its figures and verdicts are rough.');
  if (request.skipped.length) {
    console.log(
      `Skipped ${request.skipped.join(', ')}: OBJMAP_DATA must name a folder that holds benchmark/NAME.json.`,
    );
  }
  for (const [name, section] of Object.entries(sections)) {
    if (request.sections.includes(name)) runSection(name, section, request);
  }
}

let request: Request;
try {
  request = readArguments(process.argv.slice(2));
} catch (error) {
  console.error(`${(error as Error).message}\nSee --help.`);
  process.exit(2);
}
if (request.help) console.log(usage);
else main(request);
