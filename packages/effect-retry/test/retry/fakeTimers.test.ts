/** Promise code runs on the live clock, and is tested under fake timers. Vitest's and Jest's are these. */
import { afterEach, beforeEach, describe, expect, it } from "@effect/vitest"
import * as FakeTimers from "@sinonjs/fake-timers"
import { Duration, Effect, Stream } from "effect"
import { Budget, Dispatcher, Policy, Retry } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { busy } from "../support/timeline.ts"

type Operation = () => Promise<never>
type Driver = (operation: Operation, policy: Policy.Policy) => Promise<unknown>

const HOUR = 3_600_000
const TIMERS = ["setTimeout", "clearTimeout", "setImmediate", "clearImmediate", "Date"] as const

let clock: ReturnType<typeof FakeTimers.install>

const install = (toFake: ReadonlyArray<FakeTimers.FakeMethod>) => {
  beforeEach(() => void (clock = FakeTimers.install({ now: 1_700_000_000_000, toFake: [...toFake] })))
  afterEach(() => clock.uninstall())
}

const lift = (operation: Operation) => Effect.tryPromise({ try: operation, catch: (error) => error })

const drivers: Array<[string, Driver]> = [
  ["Effect.retry", (operation, policy) => Effect.runPromise(Effect.retry(lift(operation), policy))],
  ["Retry.run", (operation, policy) => Effect.runPromise(Retry.run(lift(operation), policy))],
  ["Retry.promise", (operation, policy) => Retry.promise(operation, policy)],
  [
    "Retry.loop",
    async (operation, policy) => {
      for await (const { failed } of Retry.loop(policy)) await operation().catch(failed)
    }
  ],
  [
    "Retry.stream",
    (operation, policy) => Effect.runPromise(Stream.runDrain(Retry.stream(Stream.fromEffect(lift(operation)), policy)))
  ],
  [
    "a dispatcher",
    (operation, policy) =>
      Effect.gen(function* () {
        const { dispatch } = yield* Dispatcher.make({ policy, onFailure: () => Effect.void })
        yield* (yield* dispatch(lift(operation))).await
      }).pipe(Effect.scoped, Effect.runPromise)
  ],
  [
    "RetryHttp.fetch",
    (operation, policy) =>
      RetryHttp.fetch(policy, { fetch: () => operation().catch(() => new Response(null, { status: 503 })) })(
        "http://localhost/"
      )
  ]
]

const settled = async (call: Promise<unknown>): Promise<any> => {
  let outcome: unknown = "still going"
  const note = (result: unknown) => (outcome = result)
  call.then(note, note)
  await clock.tickAsync(120_000)
  return outcome
}

/** When each attempt began, by the timers. `during` is what an attempt does before it fails. */
const startsOf = async (drive: Driver, policy: Policy.Policy, during?: (attempt: number) => unknown) => {
  const origin = clock.performance.now()
  const starts: Array<number> = []
  const operation = async () => {
    starts.push(clock.performance.now() - origin)
    await during?.(starts.length)
    throw busy
  }
  expect(await settled(drive(operation, policy))).not.toBe("still going")
  return starts
}

const taking = (millis: number) => () => new Promise((resolve) => setTimeout(resolve, millis))
const everySecond = Policy.constant("1 second")
const limited = Policy.upTo(everySecond, "4500 millis")
const FIVE = [0, 1000, 2000, 3000, 4000]

describe("under fake timers", () => {
  install([...TIMERS, "hrtime", "performance"])

  describe.each(drivers)("%s", (_, drive) => {
    it("keeps a time limit, to the millisecond", async () => {
      expect(await startsOf(drive, limited)).toEqual(FIVE)
      expect(await startsOf(drive, Policy.upTo(everySecond, "4 seconds"))).toEqual(FIVE)
    })

    it("counts the time that attempts take", async () => {
      expect(await startsOf(drive, limited, taking(1500))).toEqual([0, 2500])
    })

    it.each([-HOUR, HOUR])("takes no notice of a wall clock that is moved by %i ms", async (step) => {
      const moveAt = (when: number) => (attempt: number) => attempt === when && clock.setSystemTime(Date.now() + step)
      expect(await startsOf(drive, limited, moveAt(3))).toEqual(FIVE)
      expect(await startsOf(drive, limited, moveAt(1))).toEqual(FIVE)
    })
  })

  it("a hedge keeps its delays and its time limit", async () => {
    const hedge: Driver = (operation, policy) => Effect.runPromise(Retry.hedge(lift(operation), policy))
    expect(await startsOf(hedge, limited, taking(60_000))).toEqual(FIVE)
  })

  it("a deadline counts down, and the run gives up before a wait that cannot fit", async () => {
    const left: Array<number> = []
    const operation = ({ timeLeft }: Retry.Attempt) => {
      left.push(Duration.toMillis(timeLeft))
      throw busy
    }
    const { elapsed, reason } = await settled(Retry.promise(operation, everySecond, { deadline: "2500 millis" }))
    expect([left, reason, Duration.toMillis(elapsed)]).toEqual([[2500, 1500, 500], "Time", 2000])
  })

  it("a spent budget comes back after a quiet spell, also when the fakes are installed anew", async () => {
    const budget = Effect.runSync(Budget.make({ burst: 2, quietAfter: "3 minutes" }))
    const allowsRetry = () => Effect.runSync(budget.state).allowsRetry
    await clock.tickAsync(HOUR)
    const call = Retry.promise(() => Promise.reject(busy), Policy.withBudget(everySecond, budget))
    expect([(await settled(call)).reason, allowsRetry()]).toEqual(["Budget", false])
    clock.uninstall()
    clock = FakeTimers.install({ toFake: [...TIMERS, "hrtime"] })
    expect(allowsRetry()).toBe(false)
    await clock.tickAsync(120_000)
    expect(allowsRetry()).toBe(true)
  })
})

describe("under fakes of only the timers and Date, as in node:test", () => {
  install(TIMERS)

  it.each(drivers)("%s keeps a time limit", async (_, drive) => {
    // The first attempt is measured in real time, which a loaded machine stretches, so the steps are long.
    const policy = Policy.constant("20 seconds").pipe(Policy.upTo("90 seconds"))
    expect(await startsOf(drive, policy)).toEqual([0, 20_000, 40_000, 60_000, 80_000])
  })
})
