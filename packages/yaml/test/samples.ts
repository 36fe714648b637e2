/** Documents that between them use every way of laying YAML out. */
export const samples: readonly string[] = [
  `# Heading

name: shop   # trailing
version: "1.10"
owner: 'it''s me'

# About the ports
ports:
  # first
  - 80
  - 443   # secure
    # deeper

  - 8080
env:
- name: A
  # between
  value: !Ref b
-   name: C
    list: [1, 2,3 , [x], {k: v}]
- - nested
  - - deeper
empty:
none: {}
nothing: [ ]
last: ~`,
  `base: &base
  image: app:1   # shared
  tags: &tags [a, b]
  limits: &limits
    cpu: &cpu 1
    memory: !Size 2G
extra: &extra {debug: true, image: other}
web:
  <<: *base
  port: 80
worker: &worker
  <<: [*extra, *base]
  tags: *tags
  cpu: *cpu
again:
  <<: *worker
  limits: *limits
same: *base
all: &all [*base, *extra]
both: {<<: *all, own: 1}
inline:
  <<: &inner {a: *cpu, b: &b [2]}
  c: *b
user: *inner
`,
  `- &a first
- &m {k: *a, l: [*a]}
- *m
- &a second
- *a : *m
- [*m, key: *a, *a ]
- &k key: 1
  other: *k
`,
  `%YAML 1.2
---
literal: | # header
  one
    two
 # after

folded: >-
    some text
    goes on

    here
keep: |+
  kept

next: 1

plain: over
  two lines
below:
  on its own line
quoted: "a
  b"
? explicit
: - 1
  - 2
? lonely
tagged: !!str 12
list: !Things
    - !!int 1
    - &x !Thing
        a: 1
... # end
`,
  `{
  "a": [
    1, # one
    2,
    {"b":"c", d, e: }
  ],
  f: [
    x,
    y,
  ]
  , g: { h: 1, i: [ j, k: l ] }
}
`,
  '',
  '# only a comment',
  '--- text # comment\n',
  '  indented: 1\n  root:\n      - a\n',
];
