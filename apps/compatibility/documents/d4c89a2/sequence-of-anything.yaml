---
1
---
|-
  two
  lines
---
"---"
---
[]
---
a: null
---
true
---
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
