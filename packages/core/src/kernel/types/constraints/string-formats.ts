// The string formats. Each takes time linear in its input: an expression can match a text in only one way, so that a
// mismatch is never tried again in another.

import type { StringFormat } from '../../declare/constraints.js';

const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

/** An atom of RFC 5322, section 3.2.3. */
const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
/** A label of a domain is not empty, and neither starts nor ends with a hyphen. */
const LABEL = String.raw`[a-z\d]+(?:-+[a-z\d]+)*`;
const EMAIL = new RegExp(String.raw`^${ATOM}(?:\.${ATOM})*@${LABEL}(?:\.${LABEL})+$`, 'i');
/** V8 runs out of stack on some millions of repeats of a group. */
const LONGEST_EMAIL = 1_000_000;

/** An address as forms take it: no quotes, comments or IP address, and a dot in the domain. */
const isEmail = (text: string): boolean => text.length <= LONGEST_EMAIL && EMAIL.test(text);

/** RFC 1035, section 2.3.4, allows 63 bytes in a label and 255 in a name, which is 253 characters of text. */
const LONGEST_HOSTNAME = 253;
const LONG_LABEL = /[^.]{64}/;
const HOSTNAME = new RegExp(String.raw`^${LABEL}(?:\.${LABEL})*$`, 'i');

function isHostname(text: string): boolean {
  const name = text.endsWith('.') ? text.slice(0, -1) : text;
  return name.length <= LONGEST_HOSTNAME && HOSTNAME.test(name) && !LONG_LABEL.test(name);
}

/** 0 to 255. A leading zero is refused, because some programs read it as octal. */
const OCTET = String.raw`(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IPV4 = new RegExp(String.raw`^(${OCTET}\.){3}${OCTET}$`);

const IPV6_GROUPS = 8;
const IPV6_GROUP = /^[\da-f]{1,4}$/i;
const LONGEST_IPV6 = 'ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255';

/** RFC 4291, section 2.2. */
function isIpv6(text: string): boolean {
  if (text.length > LONGEST_IPV6.length) return false;
  // An IPv4 address may stand for the last two groups.
  const tailStart = text.lastIndexOf(':') + 1;
  const hex = IPV4.test(text.slice(tailStart)) ? `${text.slice(0, tailStart)}0:0` : text;
  const halves = hex.split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const isComplete = halves.length === 1 && groups.length === IPV6_GROUPS;
  const isShortened = halves.length === 2 && groups.length < IPV6_GROUPS;
  return (isComplete || isShortened) && groups.every((group) => IPV6_GROUP.test(group));
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;
/** The unreserved characters and the sub-delimiters, which every part of a URI may hold, and the sign of an escape. */
const SAFE = String.raw`\w.~!$&'()*+,;=%-`;
const AUTHORITY = new RegExp(String.raw`^(?:[:${SAFE}]*@)?(?:\[([\w:.]+)\]|[${SAFE}]*)(?::\d*)?$`);
const PATH_QUERY_AND_FRAGMENT = new RegExp(`^[:@/?${SAFE}]*(?:#[:@/?${SAFE}]*)?$`);

/** RFC 3986, section 3, with an authority or a path. Unlike `new URL`, it repairs nothing, such as a space. */
function isUri(text: string): boolean {
  const scheme = SCHEME.exec(text)?.[0];
  if (scheme === undefined || BROKEN_ESCAPE.test(text)) return false;
  const rest = text.slice(scheme.length);
  const authority = /^\/\/([^/?#]*)/.exec(rest)?.[1];
  if (authority === undefined) return /^[^?#]/.test(rest) && PATH_QUERY_AND_FRAGMENT.test(rest);
  const parts = AUTHORITY.exec(authority);
  const bracketed = parts?.[1];
  if (!parts || (bracketed !== undefined && !isIpv6(bracketed))) return false;
  return PATH_QUERY_AND_FRAGMENT.test(rest.slice('//'.length + authority.length));
}

/** `URL` would drop the spaces and control characters at either end. */
function isWebUrl(text: string): boolean {
  if (text !== text.trim() || text < '!' || text.slice(-1) < '!') return false;
  try {
    return /^https?:$/.test(new URL(text).protocol);
  } catch {
    return false;
  }
}

/** For each format, what a message says was expected, and its test. */
export const stringFormats: Record<StringFormat, { expected: string; accepts: (text: string) => boolean }> = {
  email: { expected: 'an email address', accepts: isEmail },
  uuid: { expected: 'a UUID', accepts: (text) => UUID.test(text) },
  uri: { expected: 'an absolute URI', accepts: isUri },
  url: { expected: 'an http or https URL', accepts: isWebUrl },
  hostname: { expected: 'a host name', accepts: isHostname },
  ipv4: { expected: 'an IPv4 address', accepts: (text) => IPV4.test(text) },
  ipv6: { expected: 'an IPv6 address', accepts: isIpv6 },
};
