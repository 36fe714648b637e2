/** The middle value, or the mean of the two in the middle. */
export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

/**
 * The median of `base`, times the median ratio of each value to the one of `base` that was measured beside it. A shared
 * machine changes speed from one second to the next, which moves both sides of such a ratio alike.
 */
export function pairedMedian(values: readonly number[], base: readonly number[]): number {
  if (values.length === 1) return values[0] as number;
  return median(base) * median(values.map((value, at) => value / (base[at] as number)));
}
