empty:
  - []
  - {}
  - {}
set:
  - b
  - a
tuple:
  - a
  - 1
  - "2030-05-17T09:30:00.123Z"
record:
  "": 0
  " ": 1
  " padded ": 2
  plain: 3
  "two\nlines": 4
  "ends\n": 5
  "\n\nstarts": 6
  "a\r\nb": 7
  "tab\t": 8
  "  indented\nblock\n\n": 9
  "true": 10
  "no": 11
  "on": 12
  "null": 13
  "~": 14
  "007": 15
  "1.10": 16
  "1e3": 17
  "0x1F": 18
  "0o7": 19
  "1_000": 20
  "12:30": 21
  ".inf": 22
  "2030-05-17": 23
  "- a": 24
  "a: b": 25
  "a #b": 26
  "#a": 27
  "[a]": 28
  "{a}": 29
  "*a": 30
  "&a": 31
  "!a": 32
  "|": 33
  ">": 34
  "%a": 35
  "@a": 36
  "`a": 37
  "---": 38
  "...": 39
  "<<": 40
  "?": 41
  it's: 42
  '"quoted"': 43
  back\slash: 44
  "\u0000\u0007\u001b\u007f": 45
  "\u0085 \u2028\ufeff": 46
  é名前😀: 47
  "word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word ": 48
  __proto__: 49
  constructor: 50
byText:
  b: 0
  a: 1
  "true": 2
  "1.0": 3
byNumber:
  1: 0
  -2.5: 1
  .inf: 2
byBigint:
  0: 0
  -1: 1
  9007199254740993: 2
  9223372036854775808: 3
  -9223372036854775808: 4
  18446744073709551615: 5
  18446744073709551616: 6
  -10000000000000000000000000000000000000000: 7
byBoolean:
  true: 0
  false: 1
byDate:
  "1970-01-01T00:00:00.000Z": 0
  "1969-12-31T23:59:59.999Z": 1
  "2030-05-17T09:30:00.000Z": 2
  "2030-05-17T09:30:00.123Z": 3
  "2514-05-30T01:53:04.000Z": 4
  "0001-01-01T00:00:00.000Z": 5
  "9999-12-31T23:59:59.999Z": 6
byEnum:
  Low: 0
  High: 1
page:
  items:
    - "1970-01-01T00:00:00.000Z"
    - "1969-12-31T23:59:59.999Z"
    - "2030-05-17T09:30:00.000Z"
    - "2030-05-17T09:30:00.123Z"
    - "2514-05-30T01:53:04.000Z"
    - "0001-01-01T00:00:00.000Z"
    - "9999-12-31T23:59:59.999Z"
