import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of public test data. Tests that need it are skipped without it. */
export const dataFolder = process.env.OBJMAP_DATA;

/** Completes the title of a suite that needs the data. */
export const needsData = dataFolder ? '' : ' (skipped: OBJMAP_DATA is not set)';

export function readData(...path: string[]): string {
  return readFileSync(join(dataFolder as string, ...path), 'utf8');
}
