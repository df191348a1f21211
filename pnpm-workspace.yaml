packages:
  - packages/*
  - tools/*
  - tools/examples/plugin

# Tests reach every workspace package from the root, so that a package's manifest lists only what
# its source imports.
publicHoistPattern:
  - '@x/*'
  - '@noble/*'

allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  cbor-extract: false
  esbuild: false
  unrs-resolver: false
