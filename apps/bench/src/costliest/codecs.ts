// The codecs that the inputs are given to. They have the default options, unless the process is one of a server's.
import { getHeapStatistics } from 'node:v8';
import { json as plainJson } from '@objmap/json';
import { msgpack as plainMsgpack } from '@objmap/msgpack';
import { toml as plainToml } from '@objmap/toml';
import { xml as plainXml } from '@objmap/xml';
import { yaml as plainYaml } from '@objmap/yaml';

export const SERVER_FLAG = '--server';

export const SERVER_BYTES: number = 2 ** 20;

/** As docs/reference/guarantees.md has them. */
const serverSettings = { heapSize: getHeapStatistics().heap_size_limit, limits: { bytes: SERVER_BYTES } };

const options = { onWarning: (): void => {}, ...(process.argv.includes(SERVER_FLAG) && serverSettings) };

export const json: typeof plainJson = plainJson.with(options);
export const msgpack: typeof plainMsgpack = plainMsgpack.with(options);
export const toml: typeof plainToml = plainToml.with(options);
export const xml: typeof plainXml = plainXml.with(options);
export const yaml: typeof plainYaml = plainYaml.with(options);
