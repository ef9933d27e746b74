packages:
  - packages/*
  - packages/examples/policies
allowBuilds:
  node: true
