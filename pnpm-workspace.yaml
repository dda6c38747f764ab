packages:
  - packages/*
  - examples/*
  - tools

# The tools are used from the root, and from every folder below it.
publicHoistPattern:
  - '**'

# These ship their binaries as optional dependencies, so their install scripts are not needed.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  esbuild: false
  pnpm: false
  unrs-resolver: false
