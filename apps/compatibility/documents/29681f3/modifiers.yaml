optional:
  - 1
  - null
nullable: null
refined: 80
coerced: 8080
union:
  - "1"
  - 1
  - - "2030-05-17T09:30:00.000Z"
  - kind: circle
    label: null
    radius: 1.5
  - kind: 4
    label: tile
    side: 2
custom: read write
