// Python's own TOML 1.0 parser, as an independent judge of what an edit writes.
import { execFileSync, spawnSync } from 'node:child_process';

const PYTHON = '/usr/bin/python3';

export const hasTomllib = spawnSync(PYTHON, ['-c', 'import tomllib']).status === 0;

/** Completes the title of a suite that needs it. */
export const needsTomllib = hasTomllib ? '' : ' (skipped: Python 3.11 or later is not installed)';

const SCRIPT = `
import datetime, json, sys, tomllib

def tagged(value):
    if isinstance(value, dict): return ['table', [[key, tagged(member)] for key, member in value.items()]]
    if isinstance(value, list): return ['list', [tagged(item) for item in value]]
    if isinstance(value, (str, bool)): return ['same', value]
    if isinstance(value, (int, float)): return [type(value).__name__, repr(value)]
    if isinstance(value, datetime.time): return ['same', value.isoformat().rstrip('0') if value.microsecond else value.isoformat()]
    is_local_time = isinstance(value, datetime.datetime) and not value.tzinfo
    return ['date', value.isoformat() + ('Z' if is_local_time else '')]

def read(text):
    try: return tagged(tomllib.loads(text))
    except tomllib.TOMLDecodeError as error: return ['error', str(error)]

print(json.dumps([read(text) for text in json.loads(sys.stdin.buffer.read())]))
`;

const meanings = {
  table: (entries) => Object.fromEntries(entries.map(([key, member]) => [key, meaningOf(member)])),
  list: (items) => items.map(meaningOf),
  same: (value) => value,
  int: (text) => (Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text)),
  float: (text) => Number(text.replace('inf', 'Infinity')),
  date: (text) => new Date(text),
  error: (message) => new Error(message),
};

function meaningOf([kind, content]): unknown {
  return meanings[kind](content);
}

/** Each text's data as `t.unknown` would give it, or an Error. */
export function readWithTomllib(texts: readonly string[]): unknown[] {
  const output = execFileSync(PYTHON, ['-c', SCRIPT], { input: JSON.stringify(texts), maxBuffer: 2 ** 30 });
  return JSON.parse(output.toString()).map(meaningOf);
}
