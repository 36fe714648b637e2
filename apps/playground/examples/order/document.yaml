# Try a mistake, such as "quantity: two".
order_id: 9007199254740993
placed_at: 2030-05-17 09:30:00
lines:
  - sku: TEA-01
    quantity: 2
  - sku: MUG-07
