|-
  two
  lines
