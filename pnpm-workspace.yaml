packages:
  - packages/*
  - apps/*

# These ship their binaries as packages of their own, and work without an install script.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
  - msgpackr-extract
