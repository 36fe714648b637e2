import { safeUnmarshal, t } from '@objmap/core';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { against } from '../report/table.js';
import { atMost, ratio } from '../report/targets.js';
import type { Section } from '../section.js';
import { asParsed } from '../workloads/random.js';

const FORMATS = ['email', 'uuid', 'uri', 'hostname', 'ipv4', 'ipv6'] as const;
const LENGTHS = { '20,000 characters': 20_000, '200,000 characters': 200_000 };

/** Texts that repeat what a format allows, and are wrong only in their last character. */
function nearMisses(length: number): string[] {
  const units = ['a', 'a.', 'a-', '1:', '%41', 'a@'];
  const starts = ['', 'a@', 'a://', 'a:/'];
  return asParsed(starts.flatMap((start) => units.map((unit) => `${start}${unit.repeat(length / unit.length)} `)));
}

/** Times each format on near misses of two lengths, in ns a text. */
export function measure({ pace }: Job): Figure[] {
  const entries = FORMATS.flatMap((format) => {
    const type = t.refine(String, { format });
    const refuse = (text: string): void => {
      if (safeUnmarshal(type, text).ok) throw new Error(`A near miss passed as ${format}`);
    };
    return Object.entries(LENGTHS).map(([column, length]) => ({
      job: format,
      column,
      ...over(nearMisses(length), refuse),
    }));
  });
  return race(entries, pace).map(([{ job, column }, value]) => ({ row: { 'string format': job }, column, value }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'String formats on long near misses',
  jobs: () => [{}],
  show: against('20,000 characters'),
  targets: [
    atMost('Ten times the text takes at most 15× as long', 15, ratio('200,000 characters', '20,000 characters')),
  ],
};
