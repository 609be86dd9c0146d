services:
  shop:
    build: .
    image: shop:dev
  db:
    image: postgres:18
  cache:
    image: ${CACHE_IMAGE:-redis:8-alpine}
