const [WIDTH, LEFT, RIGHT, TOP, LINE] = [860, 220, 830, 84, 22];
/** Middle tones, which show on white and on black: an image cannot know the colour of the page around it. */
const INK = '#7b8490';
/** A colour and a shape for each contender, so that neither has to do alone. */
const MARKS = [
  '<circle r="6" fill="#2f81f7"/>',
  '<circle r="4.5" fill="none" stroke="#2f81f7" stroke-width="2"/>',
  '<path d="M0-6 6 5H-6Z" fill="#d9822b"/>',
  '<path d="M0-6 6 0 0 6-6 0Z" fill="#1fa37a"/>',
  '<path d="M-4-4H4V4H-4Z" fill="#a371f7"/>',
  '<path d="M-4-4 4 4M-4 4 4-4" stroke="#e5534b" stroke-width="2.5"/>',
];

const text = (x: number, y: number, anchor: string, content: string): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
const line = (path: string, opacity: number): string => `<path d="${path}" stroke="${INK}" opacity="${opacity}"/>`;
const mark = (index: number, x: number, y: number): string => `<g transform="translate(${x} ${y})">${MARKS[index]}</g>`;

/** A dot plot of ratios, on a log scale. */
export interface Chart {
  /** The file in docs/ that holds it. */
  readonly file: string;
  readonly title: string;
  /** What each mark stands for. */
  readonly series: readonly string[];
  /** From the top down. Each has a ratio for each of the series, and neighbours of one group are set off together. */
  readonly lines: readonly { readonly group: string; readonly label: string; readonly ratios: readonly number[] }[];
}

/** Draws a chart as SVG. */
export function drawChart({ title, series, lines }: Chart): string {
  const all = lines.flatMap(({ ratios }) => ratios);
  const [low, high] = [Math.min(1, ...all) / 1.3, Math.max(1, ...all) * 1.3];
  const xOf = (ratio: number): number =>
    Math.round(LEFT + ((RIGHT - LEFT) * Math.log(ratio / low)) / Math.log(high / low));
  const bottom = TOP + lines.length * LINE;
  const heading = `${title} (log scale; further left is faster)`;

  const legend = series.flatMap((name, index) => [
    mark(index, 30 + index * 135, 46),
    text(42 + index * 135, 50, 'start', name),
  ]);
  const ticks = [0.01, 0.1, 1, 10, 100, 1000].flatMap((decade) => [decade, decade * 2, decade * 5]);
  const grid = ticks
    .filter((tick) => tick >= low && tick <= high)
    .flatMap((tick) => [
      line(`M${xOf(tick)} ${TOP}V${bottom}`, tick === 1 ? 1 : 0.25),
      text(xOf(tick), TOP - 8, 'middle', `${tick}×`),
    ]);
  const dots = lines.flatMap(({ group, label, ratios }, at) => {
    const y = TOP + (at + 0.5) * LINE;
    const startsGroup = group !== lines[at - 1]?.group;
    return [
      ...(startsGroup ? [line(`M20 ${y - LINE / 2}H${RIGHT}`, 0.4), text(20, y + 4, 'start', group)] : []),
      text(LEFT - 8, y + 4, 'end', label),
      ...ratios.map((ratio, index) => mark(index, xOf(ratio), y)).reverse(),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" role="img" font-family="sans-serif" font-size="13" fill="${INK}">`,
    `<title>${heading}</title>`,
    text(20, 20, 'start', heading),
    ...legend,
    ...grid,
    ...dots,
    '</svg>\n',
  ].join('\n');
}
