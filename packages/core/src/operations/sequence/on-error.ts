import type { Result } from '../call/perform.js';
import type { Settings } from '../call/settings.js';

/** The values that were read. An error goes to the option `onError`, and is thrown if there is none. */
export function valuesOrNone(result: Result<unknown[], unknown>, settings: Settings): unknown[] {
  if (result.ok) return result.value;
  const onError = settings.formatOptions.onError as ((error: unknown) => void) | undefined;
  if (!onError) throw result.error;
  onError(result.error);
  return [];
}
