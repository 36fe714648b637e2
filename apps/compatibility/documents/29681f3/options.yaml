an-order:
  id: 1152921504606846976
  lines:
    - kind: circle
      radius: 1.5
    - kind: 4
      label: tile
      side: 2
  placed_at: 1905240600
  quantity: 3
  replaces:
    id: 1
    placed_at: 0
    quantity: 1
top-level: 1
