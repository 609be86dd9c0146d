# `script` hooks run from pre-commit's own clone, so they need Node and no install.
- id: pinfold-check
  name: pinfold check
  description: Fails on a floating reference. Needs no network.
  entry: dist/cli.js check --offline
  language: script
  require_serial: true
  files: '(?i)\.ya?ml$|dockerfile|containerfile|(^|/)(\.env|kustomization|\.?devcontainer\.json)$'
- id: pinfold
  name: pinfold
  description: Pins floating references.
  entry: dist/cli.js pin --write
  language: script
  require_serial: true
  files: '(?i)\.ya?ml$|dockerfile|containerfile|(^|/)(\.env|kustomization|\.?devcontainer\.json)$'
