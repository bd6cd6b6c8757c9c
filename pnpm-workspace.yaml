packages:
  - packages/*
  - apps/*
  - scripts
  - testing
  - testing/nest11

# None needs its install script: esbuild ships its binary in a package, and scarf only reports installs.
ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - "@scarf/scarf"
  - esbuild

overrides:
  # All it does is report each installation.
  swagger-ui-dist>@scarf/scarf: "-"
