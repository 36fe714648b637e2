packages:
  - packages/*
  - internal
  - apps/*

# These ship their binaries as packages of their own, and work without an install script.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
  - msgpackr-extract
  # Its script only reports the install.
  - "@scarf/scarf"
  # Its script patches TypeScript, which the benchmark does not need.
  - "@deepkit/type-compiler"
