texts:
  - ""
  - " "
  - " padded "
  - |-
    two
    lines
  - "a\r\nb"
  - "tab\t"
  - "true"
  - "007"
  - "1.10"
  - E501
  - "2030-05-17"
  - é名前😀
  - <a>
  - a & b
  - "]]>"
  - it's
  - '"quoted"'
  - "'''"
  - '"""'
  - back\slash
  - "# no comment"
  - a = b
  - "[a]"
numbers:
  - 0
  - 1
  - -1
  - 0.1
  - 9007199254740991
  - 1.0e+21
  - 5.0e-324
booleans:
  - true
  - false
bigints:
  - 0
  - 9007199254740993
  - -9223372036854775808
  - 10000000000000000000000000000000000000000
dates:
  - "1970-01-01T00:00:00.000Z"
  - "2030-05-17T09:30:00.123Z"
day: "2030-05-17"
bytes: !!binary AAH+/w==
color: green
