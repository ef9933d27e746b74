import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Policy, TransientError } from "effect-retry"
import { busy, denied, plain, recorder } from "../support/timeline.ts"
import { alone } from "./shift.ts"

const report = () => Effect.void
const failing = () => Effect.fail(busy)
const hinted = (retryAfter: number) => Effect.fail(new TransientError({ cause: busy, retryAfter }))

it.effect("the policy decides the waits and the limit, and its observers hear only real decisions", () =>
  Effect.gen(function* () {
    const { events, record } = recorder()
    const policy = Policy.exponential(1000).pipe(Policy.maxAttempts(3), Policy.onRetry(record), Policy.onGiveUp(record))
    const { reported, starts } = yield* alone(policy, failing, { report })
    expect([starts, reported.map(plain)]).toMatchObject([
      [0, 1000, 3000],
      [{ reason: "Attempts", attempts: 3, elapsed: 3000 }]
    ])
    expect(events.map(({ attempt, delay, reason }) => [attempt, delay ?? reason])).toEqual([
      [1, 1000],
      [2, 2000],
      [3, "Attempts"]
    ])
    expect(yield* alone(policy, (n) => (n < 2 ? failing() : Effect.void))).toMatchObject({
      starts: [0, 1000],
      dead: []
    })
  })
)

it.effect("a time limit counts the waits, jittered ones exactly, and not the attempts", () =>
  Effect.gen(function* () {
    const slow = () => Effect.delay(failing(), "8 seconds")
    expect((yield* alone(Policy.upTo(Policy.constant(1000), "2 seconds"), slow)).starts).toEqual([0, 9000, 18_000])
    const jittered = Policy.constant(1000).pipe(Policy.jitteredWith("full"), Policy.upTo("30 seconds"))
    const { reported, starts } = yield* alone(jittered, failing, { report })
    expect(plain(reported[0]).elapsed).toBe(starts.at(-1))
    expect(starts.at(-1)).toBeLessThanOrEqual(30_000)
  })
)

it.effect.each([
  ["upTo", Policy.upTo(Policy.constant(10), "1 second")],
  ["maxTotalDelay", Policy.maxTotalDelay(Policy.constant(10), "1 second")],
  ["a branch's limit", Policy.match({ Busy: Policy.upTo(Policy.respectRetryAfter(Policy.constant(10)), "1 second") })]
] as const)("hinted waits count toward %s", ([, policy]) =>
  Effect.gen(function* () {
    const { reported, runs, starts } = yield* alone(Policy.respectRetryAfter(policy), () => hinted(400), { report })
    expect(runs.map(({ at, attempt, id }) => [id, attempt, Math.floor(at / 400)])).toEqual([
      ["job", 1, 0],
      ["job", 2, 1],
      ["job", 3, 2]
    ])
    expect(reported.map(plain)).toMatchObject([{ reason: "Time", attempts: 3, elapsed: starts[2] }])
  })
)

it.effect("each wait is charged as it was made, whatever the later errors say", () =>
  Effect.gen(function* () {
    const patient = Policy.constant(1000).pipe(Policy.respectRetryAfter, Policy.upTo("15 seconds"))
    const late = yield* alone(patient, (n) => (n < 3 ? failing() : n === 3 ? hinted(10_000) : Effect.void))
    expect(late).toMatchObject({ starts: { length: 4 }, dead: [] })
    const early = yield* alone(patient, (n) => (n === 1 ? hinted(10_000) : failing()))
    expect(Math.ceil(early.starts.at(-1)! / 1000)).toBe(15)
    const mixed = Policy.upTo(
      Policy.match({ Busy: Policy.constant(4000), Denied: Policy.constant(1000) }),
      "10 seconds"
    )
    const { starts } = yield* alone(mixed, (n) => Effect.fail(n < 3 ? busy : denied))
    expect(starts).toEqual([0, 4000, 8000, 9000, 10_000])
  })
)

it.effect("observers run during the wait, and one that outlasts it is charged", () =>
  Effect.gen(function* () {
    const taking = (millis: number) =>
      Policy.constant(1000).pipe(
        Policy.upTo("5 seconds"),
        Policy.onRetry(() => Effect.sleep(millis))
      )
    expect((yield* alone(taking(300), failing)).starts).toEqual([0, 1000, 2000, 3000, 4000, 5000])
    expect(yield* alone(taking(2000), failing)).toMatchObject({ starts: [0, 2000, 4000], dead: [{ reason: "Time" }] })
  })
)

it.effect("a guard or an observer that outlasts the time limit starts no attempt", () =>
  Effect.gen(function* () {
    const policy = Policy.upTo(Policy.constant(10), "5 seconds")
    const refresh = () => Effect.as(Effect.sleep("10 minutes"), true)
    for (const slow of [Policy.onRetry(policy, refresh), Policy.whileInput(policy, refresh)]) {
      expect(yield* alone(slow, failing)).toMatchObject({ starts: [0], dead: [{ reason: "Time" }] })
    }
  })
)

it.effect("a guard that is an Effect is asked once for each failure", () =>
  Effect.gen(function* () {
    let asked = 0
    const guard = () => Effect.sync(() => ++asked < 4)
    const { dead, starts } = yield* alone(Policy.whileInput(Policy.constant(1000), guard), failing)
    expect([asked, starts, dead]).toMatchObject([4, [0, 1000, 2000, 3000], [{ reason: "Fatal" }]])
  })
)
