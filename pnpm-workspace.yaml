packages:
  - packages/*
  - apps/*
# A node_modules that npm made is replaced without a question, which nobody could answer in CI.
confirmModulesPurge: false
# esbuild's binary comes in a package of its own.
ignoredBuiltDependencies:
  - esbuild
