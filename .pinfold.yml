# yaml-language-server: $schema=docs/config.schema.json
style: portable
# These float on purpose.
exclude: [examples/**, test/fixtures/**]
