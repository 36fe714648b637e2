---
id: 1
placed_at: 0
quantity: 1
---
id: 1152921504606846976
placed_at: 1905240600
lines:
  - kind: circle
    label: null
    radius: 1.5
  - kind: 4
    label: tile
    side: 2
quantity: 3
replaces:
  id: 1
  placed_at: 0
  quantity: 1
---
id: 1
placed_at: 0
quantity: 1
