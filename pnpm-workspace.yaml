packages:
  - packages/*
  - packages/examples/policies
  - packages/effect-retry/effect3
  - test
allowBuilds:
  node: true
# An install from git fetches all of the root's devDependencies, so the tools are declared elsewhere and linked here.
publicHoistPattern:
  - "@effect/vitest"
  - "@types/node"
  - node
  - oxfmt
  - oxlint
  - oxlint-tsgolint
  - vitest
# When a setting above changes, pnpm installs afresh, and there may be no terminal to ask at.
confirmModulesPurge: false
# Peers that no test uses would add to what `npm test` installs.
autoInstallPeers: false
# Neither is ever loaded here: one compiles CSS, and the other is for a Node without web streams. Together they are 19 MB.
# .ci/on-effect adds to this list, so it comes last.
overrides:
  vite>lightningcss: "-"
  fetch-blob>web-streams-polyfill: "-"
