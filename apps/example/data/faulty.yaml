id: 18
placed_at: 2030-02-30
postcod: 08901
lines:
  - sku: CLAY-RED
    quantity: three
    price: 12,50 EUR
