import { expect, it } from "@effect/vitest"
import { checkFailures } from "../src/explain/faults.ts"

const policies = [
  { name: "sound", faults: [] },
  { name: "poll", faults: ["no end"] },
  { name: "bare", faults: ["no end", "no cap"] },
  { name: "flagged", faults: ["not checked"] }
] as const

it("names each policy at fault", () => {
  expect(checkFailures(policies, [])).toEqual([
    "poll has no end. If that is meant, add --allow poll",
    "bare has no end, and has no cap.",
    "flagged could not be checked. If that is meant, add --allow flagged"
  ])
})

it("wants a cap even of a policy that may run for ever", () => {
  expect(checkFailures(policies, ["poll", "bare", "flagged"])).toEqual(["bare has no cap."])
})

it("refuses to allow a name that no policy has", () => {
  expect(checkFailures(policies.slice(0, 1), ["pol"])).toEqual([
    "--allow pol names no policy here. The names are sound."
  ])
})
