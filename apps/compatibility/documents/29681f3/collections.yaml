empty: []
nested:
  - - 1
    - 2
  - []
  - - 3
set:
  - b
  - a
tuple:
  - a
  - 1
record:
  plain: 1
  two words: 2
  a.b: 3
  "": 4
  "@at": 5
  p:x: 6
byNumber:
  1: one
shapes:
  - kind: circle
    radius: 1.5
  - kind: square
    side: 2
either:
  - 1
  - one
