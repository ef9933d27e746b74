/** Switching a throttle on is never much worse than plain retries, and against a limit it is much better. */
import { expect, it } from "@effect/vitest"
import { harmOf, play, workloadOf } from "./workload.ts"

it("over generated workloads", () => {
  const runs = Array.from({ length: 100 }, (_, n) => workloadOf(n + 1)).map((workload) => ({
    workload,
    plain: play(workload, false),
    paced: play(workload, true)
  }))

  const harmed = runs.filter(({ paced, plain, workload }) => harmOf(workload, plain, paced))
  // A burst of calls for a dead tenant, and a quota that gives no hint, cannot be told from a limit, and cost some time.
  expect(harmed.length, JSON.stringify(harmed)).toBeLessThanOrEqual(8)
  expect(harmed.filter(({ paced, plain, workload }) => harmOf(workload, plain, paced) === "grave")).toEqual([])

  const limited = runs.filter(
    ({ workload: { limit, traffic, trouble } }) => traffic !== "steady" && limit !== "none" && trouble === "none"
  )
  const shareOf = (count: "lost" | "refusals") =>
    limited.reduce((sum, { paced }) => sum + paced[count], 0) /
    limited.reduce((sum, { plain }) => sum + plain[count], 0)
  expect(shareOf("lost")).toBeLessThan(0.1)
  expect(shareOf("refusals")).toBeLessThan(0.3)
})
