path:
  - true
  - - - 1
      - -2.5
      - start
    - - 300
      - 0
