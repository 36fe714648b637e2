// A package manager's lock file: wide records whose keys are nearly all different, and many optional fields.
import { field, t } from '@objmap/core';

/** Where a package's files come from. */
export class Resolution {
  @field(String) integrity!: string;
  @field(t.optional(String)) tarball?: string;
}

/** One installed version of a package. */
export class Package {
  @field(String) version!: string;
  @field(Resolution) resolution!: Resolution;
  @field(t.optional(t.record(String))) engines?: Record<string, string>;
  @field(t.optional(t.record(String))) dependencies?: Record<string, string>;
  @field(t.optional(t.array(String))) os?: string[];
  @field(t.optional(Boolean)) hasBin?: boolean;
  @field(Boolean) dev!: boolean;
}

/** The document. */
export class LockFile {
  @field(String) lockfileVersion!: string;
  @field(t.record(Package)) packages!: Record<string, Package>;
}
