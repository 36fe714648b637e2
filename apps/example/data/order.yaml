id: 9007199254740993
placed_at: 2030-05-17T09:30:00Z
postcode: 08901
lines:
  - sku: KILN-12
    price: 249.00 EUR
  - sku: CLAY-RED
    quantity: 3
    price: 12.50 EUR
