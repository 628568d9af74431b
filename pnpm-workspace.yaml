packages:
  - packages/*
linkWorkspacePackages: true
onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - workerd
