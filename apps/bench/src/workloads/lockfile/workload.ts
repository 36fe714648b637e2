import { asParsed, Random } from '../random.js';
import type { Workload } from '../workload.js';
import { LockFile } from './model.js';
import { readLockFile } from './read.js';
import { writeLockFile } from './write.js';

const BASE64_DIGITS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'];
/** The digits of a SHA-512 hash in base64, before its padding. */
const HASH_DIGITS = 86;

/** A seeded lock file of `count` packages, as plain data. */
export function sampleLockFile(count: number): object {
  const random = new Random(4);
  const releases = random.list(count, (index) => {
    const scope = random.int(4) === 0 ? `@${random.words(1)}/` : '';
    return {
      name: `${scope}${random.words(2).replace(' ', '-')}-${index.toString(36)}`,
      version: `${random.int(12)}.${random.int(30)}.${random.int(10)}`,
    };
  });
  const dependencies = (): object => {
    const picked = random.list(1 + random.int(6), () => random.pick(releases));
    return Object.fromEntries(picked.map(({ name, version }) => [name, version]).sort());
  };
  const packages = releases.map(({ name, version }) => [
    `${name}@${version}`,
    {
      version,
      resolution: {
        integrity: `sha512-${random.list(HASH_DIGITS, () => random.pick(BASE64_DIGITS)).join('')}==`,
        tarball: random.int(20) === 0 ? `https://packages.example.org/${name}/-/${version}.tgz` : undefined,
      },
      engines: random.int(2) === 0 ? { node: `>=${10 + 2 * random.int(6)}` } : undefined,
      dependencies: random.int(5) < 3 ? dependencies() : undefined,
      os: random.int(15) === 0 ? [random.pick(['darwin', 'linux', 'win32'])] : undefined,
      hasBin: random.int(10) === 0 ? true : undefined,
      dev: random.int(3) > 0,
    },
  ]);
  return { lockfileVersion: '9.0', packages: Object.fromEntries(packages) };
}

/** A lock file of a thousand packages, in one call. */
export const workload: Workload<LockFile> = {
  root: LockFile,
  inputs: (count = 1000) => [asParsed(sampleLockFile(count))],
  byHand: { read: readLockFile, write: writeLockFile },
};
