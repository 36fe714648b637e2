/** A rule of class-validator for strings that objmap has no constraint for. */
export interface StringRule {
  /** What a valid value is, for the message. */
  readonly expected: string;
  /** The predicate's name, in validator.js and in class-validator. */
  readonly predicate: string;
  /** How many of the decorator's arguments go to the predicate. Its validation options follow them. */
  readonly arity: number;
  /** Whether the predicate must come from class-validator, because validator.js has none that takes those arguments. */
  readonly isOwn?: boolean;
}

type Row = readonly [decorator: string, arity: number, expected: string, predicate?: string];

// objmap's formats are not used for e-mail addresses, UUIDs, URLs and hosts: each accepts something that these refuse.
const OF_VALIDATOR_JS: readonly Row[] = [
  ['Contains', 1, 'the required text in it'],
  ['IsAlpha', 1, 'only letters'],
  ['IsAlphanumeric', 1, 'only letters and digits'],
  ['IsAscii', 0, 'only ASCII characters'],
  ['IsBase32', 0, 'base32'],
  ['IsBase58', 0, 'base58'],
  ['IsBase64', 1, 'base64'],
  ['IsBIC', 0, 'a BIC'],
  ['IsBooleanString', 0, 'a boolean as text', 'isBoolean'],
  ['IsBtcAddress', 0, 'a Bitcoin address'],
  ['IsCreditCard', 0, 'a credit card number'],
  ['IsCurrency', 1, 'an amount of money'],
  ['IsDataURI', 0, 'a data URI'],
  ['IsDateString', 1, 'an ISO 8601 date', 'isISO8601'],
  ['IsDecimal', 1, 'a decimal number'],
  ['IsEAN', 0, 'an EAN'],
  ['IsEmail', 1, 'an email address'],
  ['IsEthereumAddress', 0, 'an Ethereum address'],
  ['IsFQDN', 1, 'a domain name'],
  ['IsFullWidth', 0, 'full-width characters'],
  ['IsHalfWidth', 0, 'half-width characters'],
  ['IsHash', 1, 'a hash'],
  ['IsHexadecimal', 0, 'a hexadecimal number'],
  ['IsHexColor', 0, 'a hexadecimal colour'],
  ['IsHSL', 0, 'an HSL colour'],
  ['IsIP', 1, 'an IP address'],
  ['IsISBN', 1, 'an ISBN'],
  ['IsISIN', 0, 'an ISIN'],
  ['IsISO31661Alpha2', 0, 'a country code of two letters'],
  ['IsISO31661Alpha3', 0, 'a country code of three letters'],
  ['IsISO4217CurrencyCode', 0, 'a currency code', 'isISO4217'],
  ['IsISO6391', 0, 'a language code'],
  ['IsISO8601', 1, 'an ISO 8601 date'],
  ['IsISRC', 0, 'an ISRC'],
  ['IsISSN', 1, 'an ISSN'],
  ['IsJSON', 0, 'JSON'],
  ['IsJWT', 0, 'a JSON Web Token'],
  ['IsLatLong', 0, 'a latitude and a longitude'],
  ['IsLocale', 0, 'a locale'],
  ['IsLowercase', 0, 'lower case'],
  ['IsMagnetURI', 0, 'a magnet URI'],
  ['IsMimeType', 0, 'a media type'],
  ['IsMobilePhone', 2, 'a mobile phone number'],
  ['IsMongoId', 0, 'a MongoDB id'],
  ['IsMultibyte', 0, 'a multibyte character'],
  ['IsNumberString', 1, 'a number as text', 'isNumeric'],
  ['IsOctal', 0, 'an octal number'],
  ['IsPort', 0, 'a port'],
  ['IsRFC3339', 0, 'an RFC 3339 date'],
  ['IsSemVer', 0, 'a semantic version'],
  ['IsStrongPassword', 1, 'a strong password'],
  ['IsSurrogatePair', 0, 'a surrogate pair'],
  ['IsUppercase', 0, 'upper case'],
  ['IsUrl', 1, 'a URL', 'isURL'],
  ['IsUUID', 1, 'a UUID'],
  ['IsVariableWidth', 0, 'full-width and half-width characters'],
];

const OF_CLASS_VALIDATOR: readonly Row[] = [
  ['IsByteLength', 2, 'another number of bytes'],
  ['IsFirebasePushId', 0, 'a Firebase push id'],
  ['IsIdentityCard', 1, 'the number of an identity card'],
  ['IsISO31661Numeric', 0, 'a numeric country code'],
  ['IsMilitaryTime', 0, 'a time as HH:MM'],
  ['IsPassportNumber', 1, 'a passport number'],
  ['IsPhoneNumber', 1, 'a phone number'],
  ['IsPostalCode', 1, 'a postal code'],
  ['IsRgbColor', 1, 'an RGB colour'],
  ['IsTaxId', 1, 'a tax id'],
  ['IsTimeZone', 0, 'a time zone'],
  ['NotContains', 1, 'none of the forbidden text'],
];

export function uncapitalize(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

function entriesOf(rows: readonly Row[], isOwn: boolean): [string, StringRule][] {
  return rows.map(([name, arity, expected, predicate = uncapitalize(name)]) => [
    name,
    { arity, expected, predicate, isOwn },
  ]);
}

/** By the decorator's name. */
export const STRING_RULES: ReadonlyMap<string, StringRule> = new Map([
  ...entriesOf(OF_VALIDATOR_JS, false),
  ...entriesOf(OF_CLASS_VALIDATOR, true),
]);
