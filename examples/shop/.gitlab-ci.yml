test:
  image: golang:1.26.5-alpine
  services:
    - name: postgres:18
      alias: db
  script: go test ./...
