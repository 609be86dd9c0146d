# Made up: see examples/README.md.
name: CI
on: push

jobs:
  release:
    runs-on: ubuntu-24.04
    steps:
      - uses: acme/setup@b2528cad4078eb6d482f03d8c412c8a49a997f19 # v1
      - uses: acme/cache@333b26f93dd8c9c1bc4ca6721f52aa7240243e67 # v3.0.0
      - uses: acme/lint@9a7749a66b54b8a946b0089cd0f0d013fa9ffb4f # v1.0.0
      - uses: acme/deploy@9ed8a6a59b362920c0a788f9c05c4d689aec027a # v2.1.0
      - uses: acme/notify@22180feb5436c933f21926b3746507a518fe472e
