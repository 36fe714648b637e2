// Version 0.1.0, which some sections compare today's packages with.

/** The compatibility tests own the code that builds it from git's history. */
const builder = new URL('../../../compatibility/dist/release.js', import.meta.url);

/** Builds the release, once. Returns a module that exports each of its libraries, beside their folder `packages`. */
export async function releaseEntry(): Promise<string> {
  const { buildRelease }: { buildRelease(): string } = await import(builder.href);
  return buildRelease();
}
