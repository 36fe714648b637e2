version: 1.10
max_worker: 8
services:
  web:
    image: shop:2
    ports: [80, https]
  db:
    image: postgres:17
    restart: allways
