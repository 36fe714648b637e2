texts:
  - ""
  - " "
  - " padded "
  - plain
  - |-
    two
    lines
  - |
    ends
  - |-
    

    starts
  - "a\r\nb"
  - "tab\t"
  - "  indented\nblock\n\n"
  - "true"
  - "no"
  - "on"
  - "null"
  - "~"
  - "007"
  - "1.10"
  - "1e3"
  - "0x1F"
  - "0o7"
  - "1_000"
  - "12:30"
  - ".inf"
  - "2030-05-17"
  - "- a"
  - "a: b"
  - "a #b"
  - "#a"
  - "[a]"
  - "{a}"
  - "*a"
  - "&a"
  - "!a"
  - "|"
  - ">"
  - "%a"
  - "@a"
  - "`a"
  - "---"
  - "..."
  - "<<"
  - "?"
  - it's
  - '"quoted"'
  - back\slash
  - "\u0000\u0007\u001b\u007f"
  - "\u0085 \u2028\ufeff"
  - é名前😀
  - "word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word "
numbers:
  - 0
  - -0.0
  - 1
  - -1
  - 127
  - 128
  - -33
  - 255
  - 65536
  - 4294967296
  - -2147483649
  - 9007199254740991
  - 0.1
  - 1.0e+21
  - 5.0e-324
  - -1.5e+300
integers:
  - 0
  - -1
  - 9007199254740991
  - -9007199254740991
booleans:
  - true
  - false
bigints:
  - 0
  - -1
  - 9007199254740993
  - 9223372036854775808
  - -9223372036854775808
  - 18446744073709551615
  - 18446744073709551616
  - -10000000000000000000000000000000000000000
dates:
  - "1970-01-01T00:00:00.000Z"
  - "1969-12-31T23:59:59.999Z"
  - "2030-05-17T09:30:00.000Z"
  - "2030-05-17T09:30:00.123Z"
  - "2514-05-30T01:53:04.000Z"
  - "0001-01-01T00:00:00.000Z"
  - "9999-12-31T23:59:59.999Z"
day: "2030-05-17"
bytes:
  - !!binary ""
  - !!binary /w==
  - !!binary //4=
  - !!binary //79
  - !!binary |
    //79/Pv6+fj39vX08/Lx8O/u7ezr6uno5+bl5OPi4eDf3t3c29rZ2NfW1dTT0tHQz87NzMvKycjH
    xsXEw8LBwL++vby7urm4t7a1tLOysbCvrq2sq6qpqKempaSjoqGgn56dnJuamZiXlpWUk5KRkI+O
    jYyLiomIh4aFhIOCgYB/fn18e3p5eHd2dXRzcnFwb25tbGtqaWhnZmVkY2JhYF9eXVxbWllYV1ZV
    VFNSUVBPTk1MS0pJSEdGRURDQkFAPz49PDs6OTg3NjU0MzIxMC8uLSwrKikoJyYlJCMiISAfHh0c
    GxoZGBcWFRQTEhEQDw4NDAsKCQgHBgUEAwIBAP/+/fz7+vn49/b19PPy8fDv7u3s6+rp6Ofm5eTj
    4uHg397d3Nva2djX1tXU
url: https://example.org/a%20b?c=d#e
literals:
  - a
  - "1"
  - 1
  - true
  - null
level: High
color: green
untyped:
  texts:
    - ""
    - " "
    - " padded "
    - plain
    - |-
      two
      lines
    - |
      ends
    - |-
      

      starts
    - "a\r\nb"
    - "tab\t"
    - "  indented\nblock\n\n"
    - "true"
    - "no"
    - "on"
    - "null"
    - "~"
    - "007"
    - "1.10"
    - "1e3"
    - "0x1F"
    - "0o7"
    - "1_000"
    - "12:30"
    - ".inf"
    - "2030-05-17"
    - "- a"
    - "a: b"
    - "a #b"
    - "#a"
    - "[a]"
    - "{a}"
    - "*a"
    - "&a"
    - "!a"
    - "|"
    - ">"
    - "%a"
    - "@a"
    - "`a"
    - "---"
    - "..."
    - "<<"
    - "?"
    - it's
    - '"quoted"'
    - back\slash
    - "\u0000\u0007\u001b\u007f"
    - "\u0085 \u2028\ufeff"
    - é名前😀
    - "word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word "
  list:
    - 1
    - 0.5
    - true
    - null
    - []
    - {}
  nested:
    a:
      - b:
          - - 1
