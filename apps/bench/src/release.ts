// The last release, which the section `release` compares today's packages with.

/** The compatibility tests own the code that builds it from git's history. */
const builder = new URL('../../../compatibility/dist/release.js', import.meta.url);

/** Builds the release, once. Returns a module that exports each of its libraries, beside their folder `packages`. */
export async function releaseEntry(): Promise<string> {
  const { buildRelease }: { buildRelease(commit: string): string } = await import(builder.href);
  const { releases }: { releases: { commit: string }[] } = await import(new URL('releases.js', builder).href);
  return buildRelease(releases.at(-1)?.commit as string);
}
