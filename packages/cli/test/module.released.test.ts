import { expect, it } from "@effect/vitest"
import { released, RELEASES } from "../../effect-retry/test/support/released.ts"
import { project } from "./support/project.ts"

it.each(RELEASES)("explains the policies of release %s", async (commit) => {
  const code = `import { Policy, Presets } from "effect-retry"
    export const observed = Policy.observed(Presets.service, "pay")
    export const custom = Policy.maxAttempts(Policy.custom(() => 100), 3)`
  const { attempts, explain } = project({ "a.ts": code }, { "node_modules/effect-retry": released(commit) })
  expect(await attempts("a.ts")).toEqual({ custom: 3, observed: 5 })
  expect((await explain("a.ts").ended).stdout).toContain("Worst case: 5 attempts")
})
