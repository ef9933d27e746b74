import { defineConfig } from "vitest/config"
import { alias } from "../../../vitest.workspace.ts"

// The tests that run in this process and on virtual time.
export default defineConfig({
  resolve: { alias },
  test: {
    include: [
      "packages/effect-retry/test/{policy,run,budget,parity,interop,loop,hedge,queue,classifier,spec,laws}.test.ts"
    ],
    testTimeout: 60_000
  }
})
