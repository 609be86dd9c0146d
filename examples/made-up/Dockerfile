# Made up: see examples/README.md.
FROM acme/go:1.22-alpine3.18@sha256:fd4f13a5a5d57721bb50cc8b3eae4cd80b24320d3f5fb6bfc87e3b85a3444eba AS build
FROM acme/db:7@sha256:d20360d510a4f94bce4b38e650add37a7f51a0588e0bd75e591ad415fd4b4030 AS schema
FROM acme/node:20@sha256:85ff4b07ce4ce7a09571bf75b49d553e4e317c594715a046a648452d0ec72457
