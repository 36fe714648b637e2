import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';

/** The codec of each format that the page offers. */
export const codecs = { json: json.with({ jsonc: true }), yaml, xml, toml, msgpack };
