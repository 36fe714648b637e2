import type { FormatSettings } from '@objmap/core/codec';

/** YAML's own options, beside the mapping options. */
export interface YamlOptions {
  /**
   * The version of a document that has no `%YAML` line. Default: `null`, which reads as 1.2 does but refuses a number
   * that 1.1 reads differently, such as `0755`. Output is the same for both versions.
   */
  version?: '1.1' | '1.2' | null;
  /**
   * What becomes of a tag that YAML does not define, such as `!Ref`. `'keep'` reads its value as a `Tagged`. Default:
   * `'warn'`, which reads the value without the tag, and gives a warning.
   */
  tags?: 'warn' | 'keep';
}

/** The version that a document is read as, or null where nothing says. */
export type Version = Required<YamlOptions>['version'];

/** The options and limits of one call. */
export type Settings = FormatSettings<YamlOptions>;
