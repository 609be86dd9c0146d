FROM golang:1.26.5-alpine AS build
COPY . .
RUN go build -o /shop .

FROM alpine:3.24.1
COPY --from=build /shop /shop
ENTRYPOINT ["/shop"]
