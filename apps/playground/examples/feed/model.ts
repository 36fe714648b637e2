import { field, model, t } from '@objmap/core';
import type {} from '@objmap/xml';

class Link {
  @field(URL, { byFormat: { xml: { name: '@href' } } })
  href!: URL;
}

class Entry {
  @field(String) title!: string;
  @field(Link) link!: Link;
  @field(Date) updated!: Date;
}

const namespaces = { '': 'http://www.w3.org/2005/Atom' };

@model({ byFormat: { xml: { root: 'feed', namespaces } } })
export default class Feed {
  @field(String) title!: string;

  @field(t.array(Entry), { byFormat: { xml: { name: 'entry' } } })
  entries: Entry[] = [];
}
