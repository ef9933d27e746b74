packages:
  - packages/*
  - packages/examples/policies
  - packages/effect-retry/effect3
allowBuilds:
  node: true
# pnpm installs the library's optional peer beside Effect 4 too, where nothing imports it.
peerDependencyRules:
  allowedVersions:
    "@effect/platform>effect": "4"
