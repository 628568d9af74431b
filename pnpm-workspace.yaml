packages:
  - packages/*
  - test
linkWorkspacePackages: true
# The root names both packages with `file:`, which npm needs to install from a git URL. pnpm would copy them.
overrides:
  "@coppice/core": workspace:^
  "@coppice/xml-builder": workspace:^
onlyBuiltDependencies:
  - bun
  - deno
  - workerd
