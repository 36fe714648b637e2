// Runs the compatibility tests. A release's commit as the first argument picks that release. Other arguments go to
// vitest, to choose projects or files.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { corrections } from './corrections.js';
import { root } from './files.js';
import { createProject } from './project.js';
import { buildRelease } from './release.js';
import { type Release, releases } from './releases.js';
import { type Outcome, problemsOf } from './verdict.js';

/** What this app reads of vitest's JSON report. */
interface Report {
  testResults: {
    name: string;
    status: string;
    message: string;
    assertionResults: { fullName: string; status: string; failureMessages: string[] }[];
  }[];
}

function outcomesOf(report: Report, project: string): Outcome[] {
  return report.testResults.flatMap(({ name, status, message, assertionResults }) => {
    const file = relative(project, name).replaceAll('\\', '/');
    const tests = assertionResults.map((result) => ({
      file,
      test: result.fullName,
      status: result.status,
      message: result.failureMessages.join('\n').replace(/\n\s+at .*node_modules.*/g, ''),
    }));
    const failedOutsideTests = status === 'failed' && tests.every((test) => test.status !== 'failed');
    return failedOutsideTests ? [...tests, { file, test: '', status, message }] : tests;
  });
}

function runTests(project: string, { commit }: Release, args: readonly string[]): string[] {
  const reportFile = join(project, 'report.json');
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  const { OBJMAP_DATA } = process.env;
  const { status } = spawnSync(
    process.execPath,
    [vitest, 'run', '--reporter=dot', '--reporter=json', `--outputFile.json=${reportFile}`, ...args],
    {
      cwd: project,
      stdio: 'inherit',
      env: {
        ...process.env,
        OBJMAP_COMMIT: commit,
        OBJMAP_RELEASE: buildRelease(commit),
        OBJMAP_DATA: OBJMAP_DATA && resolve(OBJMAP_DATA),
      },
    },
  );
  if (!existsSync(reportFile)) return ['vitest wrote no report.'];

  const outcomes = outcomesOf(JSON.parse(readFileSync(reportFile, 'utf8')), project);
  const own = corrections.filter((correction) => correction.releases.includes(commit));
  const problems = problemsOf(outcomes, own, args.length === 0);
  const someFailed = outcomes.some((outcome) => outcome.status === 'failed');
  if (status !== 0 && !someFailed) problems.push('vitest failed outside any test.');
  return problems;
}

function check(release: Release, args: readonly string[]): void {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'objmap-compatibility-')));
  try {
    createProject(project, release);
    const problems = runTests(project, release, args);
    if (problems.length === 0) {
      console.log(`Compatible with ${release.commit}: no test failed, other than the listed corrections.`);
    } else {
      console.error(
        `${problems.join('\n\n')}\n\nNot compatible with ${release.commit}. See apps/compatibility/README.md.`,
      );
      process.exitCode = 1;
    }
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

const args = process.argv.slice(2);
const picked = releases.find(({ commit }) => commit === args[0]);
if (picked) check(picked, args.slice(1));
else for (const release of releases) check(release, args);
