# Made up: see examples/README.md.
style: portable
