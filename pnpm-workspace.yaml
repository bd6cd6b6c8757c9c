packages:
  - packages/*
  - apps/*
  - scripts
  - testing

# Neither needs its install script: esbuild ships its binary in a package.
ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - esbuild
