packages:
  - packages/*
  - apps/*
  - scripts
  - testing
  - testing/nest11

# Neither needs its install script: esbuild ships its binary in a package.
ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - esbuild

overrides:
  # All it does is report each installation.
  swagger-ui-dist>@scarf/scarf: "-"
  swagger-client>@scarf/scarf: "-"
