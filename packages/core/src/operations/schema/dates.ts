// The patterns of dates. Those for the wider readings follow the layouts in kernel/types/other-dates.ts. They are kept
// short, since they stand in every input schema, so they leave the names of months and zones to the model.

const DAY = String.raw`(\d{4}|[+-]\d{6})-\d\d-\d\d`;
const TIME = String.raw`[Tt ]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]\d\d:\d\d)?`;

const WORD = String.raw`[A-Za-z]{3,9}\.?`;
const ZONE = String.raw`[A-Za-z+\u2212-][\w:+\u2212-]*`;
const CLOCK = String.raw`\d\d[\d:.,]*`;
const COMMENT = String.raw`( +\(.*\))?`;

/** Every layout. `time` gives the pattern of a time with its zone, which `gap` parts from it. */
function anyLayout(time: (gap: string, quantifier?: '?') => string, endOfDay: string): string {
  const iso = String.raw`[+-]?\d{4,6}-?\d\d-?\d\d([Tt ]${time(' ?', '?')}(\[.*\]| [\w =.+-]+)?${endOfDay})?`;
  const mail = String.raw`(${WORD}, *)?\d\d?[ -]+${WORD}[ -]+\d{2,4} +${time(' +')}${COMMENT}`;
  const weekdayFirst = String.raw`${WORD} ${WORD} +\d\d? (${time(' ', '?')} \d{4}|\d{4} ${time(' ')}${COMMENT})`;
  const yearFirst = String.raw`\d{4}[/.]\d\d?[/.]\d\d?( ${time(' ?', '?')})?`;
  const inWords = String.raw`(${WORD},? )?(\d\d?[A-Za-z]*[ /-]${WORD}|${WORD} \d\d?[A-Za-z]*),?[ /-]\d{4}`;
  return `^(${[iso, mail, weekdayFirst, yearFirst, inWords].join('|')})$`;
}

/** A type's pattern for what it writes, and for all that it reads. */
export interface DatePatterns {
  readonly usual: string;
  readonly wider: string;
}

export const instants: DatePatterns = {
  usual: `^${DAY}(${TIME})?$`,
  wider: anyLayout((gap, quantifier) => `${CLOCK}(${gap}${ZONE})${quantifier ?? ''}`, ''),
};

/** Another time than 00:00 can be midnight of its own day in UTC only in a zone that is ahead. */
export const days: DatePatterns = {
  usual: `^${DAY}$`,
  wider: anyLayout(
    (gap, quantifier) => String.raw`(00[0:.,]*(${gap}${ZONE})${quantifier ?? ''}|${CLOCK}${gap}[A-Za-z]*\+[\d:]+)`,
    String.raw`|[Zz]|[+-]\d\d:\d\d| BC`,
  ),
};
