// Reads an order from YAML, writes it in four formats and reads each back. Then shows the error for a faulty file.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import { ObjmapError } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import { Order } from './order.js';

function section(title: string, body: string): void {
  console.log(`== ${title}\n${body.trimEnd()}\n`);
}

function showFormats(file: Uint8Array, source: string): void {
  const order = yaml.decode(Order, file, { source });
  section(`Read from ${source}`, inspect(order, { depth: null, breakLength: 100 }));

  const written = (name: string, body: string, back: Order): void =>
    section(`${name} (reads back ${isDeepStrictEqual(back, order) ? 'equal' : 'DIFFERENT'})`, body);
  const asJson = json.encode(order);
  written('JSON', asJson, json.decode(Order, asJson));
  const asYaml = yaml.encode(order);
  written('YAML', asYaml, yaml.decode(Order, asYaml));
  const asXml = xml.encode(order);
  written('XML', asXml, xml.decode(Order, asXml));
  const bytes = msgpack.encode(order);
  const hex = Buffer.from(bytes).toString('hex').replace(/.{64}/g, '$&\n');
  written(`MessagePack, ${bytes.length} bytes`, hex, msgpack.decode(Order, bytes));
}

function showSamples(): void {
  const sample = (name: string): Buffer => readFileSync(new URL(`../data/${name}`, import.meta.url));
  showFormats(sample('order.yaml'), 'order.yaml');
  const faulty = sample('faulty.yaml');
  const result = yaml.safeDecode(Order, faulty, { source: 'faulty.yaml' });
  section('faulty.yaml', faulty.toString());
  section('Its error', result.ok ? 'none' : result.error.message);
}

function fail(message: string, status: number): never {
  console.error(message);
  process.exit(status);
}

function readUserFile(path: string): Buffer {
  try {
    // npm runs a script at the package's root, and keeps the user's own folder in INIT_CWD.
    return readFileSync(resolve(process.env.INIT_CWD ?? '.', path));
  } catch (error) {
    return fail(`cannot read ${path}: ${(error as Error).message}`, 2);
  }
}

const [path, ...more] = process.argv.slice(2);
if (more.length) fail('usage: npm start -- [ORDER.yaml]', 2);
try {
  if (path === undefined) showSamples();
  else showFormats(readUserFile(path), path);
} catch (error) {
  if (!(error instanceof ObjmapError)) throw error;
  fail(error.message, 1);
}
