import { expect, it } from "@effect/vitest"
import { OpenTraffic } from "../../../src/internal/throttle/openTraffic.ts"
import { repeat } from "./support.ts"

it.each([
  [99, { accepted: 6, time: 200 }],
  [100, { accepted: 5, time: 100 }]
])("attempts are counted in stretches of 100 ms: one at 0 and five at %i", (time, busiest) => {
  const traffic = new OpenTraffic()
  traffic.accepted(0)
  repeat(5, () => traffic.accepted(time))
  expect(traffic.busiest(200)).toEqual(busiest)
})

it("a burst is forgotten after a minute of traffic", () => {
  const traffic = new OpenTraffic()
  repeat(1000, () => traffic.accepted(0))
  repeat(600, (n) => traffic.accepted(n * 100))
  expect(traffic.busiest(60_000)).toEqual({ accepted: 1600, time: 60_000 })
  traffic.accepted(60_000)
  expect(traffic.busiest(60_100)).toEqual({ accepted: 600, time: 60_000 })
})
