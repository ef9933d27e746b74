/** When a throttle holds, and at what rate it lets attempts go. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { Policy, Retry, Throttle } from "effect-retry"
import { TestClock } from "effect/testing"
import { dependency, fork, holding, now, refusal, refuse, times, within } from "./support.ts"

const phaseOf = (throttle: Throttle.Throttle) => Effect.map(throttle.state, ({ phase }) => phase)
const rateOf = (throttle: Throttle.Throttle) => Effect.map(throttle.state, ({ rate }) => Math.round(rate))

/** Runs one attempt for each letter, one after another: `a` is accepted, and `R` refused. */
const script = (throttle: Throttle.Throttle, letters: string) =>
  Effect.forEach(letters.split(""), (letter) =>
    Effect.ignore(throttle.run(letter === "a" ? Effect.void : Effect.fail(refusal())))
  )

describe("a hold begins with a run of refusals that history makes unlikely", () => {
  it.effect.each([
    ["no history", "", 4],
    ["a clean history", "a".repeat(300), 2],
    ["one refusal in three", "aaR".repeat(100), 8]
  ] as const)("%s", ([, history, run]) =>
    Effect.gen(function* () {
      const throttle = yield* Throttle.make()
      yield* script(throttle, `${history}${history && "a"}${"R".repeat(run - 1)}`)
      expect(yield* phaseOf(throttle)).toBe("open")
      yield* script(throttle, "R")
      expect(yield* throttle.state).toEqual({ phase: "holding", rate: 0, waiting: 0 })
    })
  )

  it.effect("refusals that only come back sooner than the successes between them are no run", () =>
    Effect.gen(function* () {
      const throttle = yield* Throttle.make()
      const [slow, quick] = [Effect.sleep(500), Effect.delay(Effect.fail(refusal()), 10)]
      const attempts = times(10, [slow, slow, quick]).flat()
      yield* Effect.forEach(attempts, (attempt) => fork(Effect.ignore(throttle.run(attempt))))
      yield* TestClock.adjust(100)
      expect(yield* phaseOf(throttle)).toBe("open")
    })
  )

  it.effect("it does not wait for the outcomes of earlier attempts", () =>
    Effect.gen(function* () {
      const throttle = yield* Throttle.make()
      yield* fork(throttle.run(Effect.never))
      yield* script(throttle, "RRR")
      expect(yield* phaseOf(throttle)).toBe("open")
      yield* script(throttle, "R")
      expect(yield* phaseOf(throttle)).toBe("holding")
    })
  )

  it.effect("without such a run, it paces once most attempts are refused", () =>
    Effect.gen(function* () {
      const throttle = yield* Throttle.make()
      yield* script(throttle, `${"aRR".repeat(10)}a`)
      expect(yield* phaseOf(throttle)).toBe("open")
      yield* script(throttle, "R")
      expect(yield* phaseOf(throttle)).toBe("pacing")
    })
  )
})

describe("in a hold, attempts go alone", () => {
  const probes = Effect.fnUntraced(function* (
    throttle: Throttle.Throttle,
    errorAt: (time: number) => unknown,
    millis: number
  ) {
    const { attempt, starts } = dependency(errorAt)
    yield* fork(Effect.forever(Effect.ignore(throttle.run(attempt))))
    yield* TestClock.adjust(millis)
    return starts
  })

  it.effect("with pauses of a quarter of the hold so far, and at least 100 ms", () =>
    Effect.gen(function* () {
      expect(yield* probes(yield* holding(), () => refusal(), 1500)).toEqual([
        100, 200, 300, 400, 500, 625, 782, 978, 1223
      ])
    })
  )

  it.effect(
    "with longer pauses once a long hint has come twice as often as is unlikely, but never after the hint",
    () =>
      Effect.gen(function* () {
        const throttle = yield* holding({}, 4, refusal(30_000))
        const starts = yield* probes(throttle, (time) => refusal(30_000 - time), 29_999)
        expect(starts).toEqual([100, 200, 300, 400, 2000, 10_000])
      })
  )

  it.effect("at least every 15 minutes, whatever the hint", () =>
    Effect.gen(function* () {
      const throttle = yield* holding({ maxWait: Infinity }, 8, refusal(86_400_000))
      const starts = yield* probes(throttle, () => refusal(86_400_000), 2_500_000)
      expect(starts).toEqual([1000, 5000, 25_000, 125_000, 625_000, 1_525_000, 2_425_000])
    })
  )

  it.effect("every other one from the back, so that calls to a dead route at the front hold nobody up", () =>
    Effect.gen(function* () {
      const throttle = yield* holding()
      const dead = Effect.as(Effect.ignore(throttle.run(Effect.fail(refusal()))), "dead")
      const results = yield* within<unknown, never>(60_000, [...times(20, dead), throttle.run(now)])
      expect(results.at(-1)).toBe(200)
    })
  )

  it.effect("a call that was refused twice leaves the probing to others", () =>
    Effect.gen(function* () {
      const throttle = yield* holding()
      const { attempt, starts } = dependency(() => refusal())
      yield* within(10_000, [
        Effect.ignore(Retry.run(attempt, Policy.maxAttempts(Policy.constant(0), 4), { throttle }))
      ])
      expect(starts).toEqual([100, 210, 1310, 3638])
    })
  )

  it.effect("a probe that hangs ends the hold, once a refusal would have come", () =>
    Effect.gen(function* () {
      const throttle = yield* holding()
      yield* fork(throttle.run(Effect.never))
      expect(yield* within(1000, [throttle.run(now)])).toEqual([135])
    })
  )

  it.effect("a probe that is interrupted does not", () =>
    Effect.gen(function* () {
      const throttle = yield* holding()
      const probe = yield* fork(throttle.run(Effect.never))
      yield* TestClock.adjust(105)
      yield* Fiber.interrupt(probe)
      yield* TestClock.adjust(1000)
      expect(yield* phaseOf(throttle)).toBe("holding")
    })
  )
})

describe("the rate", () => {
  /** So many attempts were accepted at once, and a probe gets through a second later. */
  const afterWindow = Effect.fnUntraced(function* (accepted: number, before: Effect.Effect<void> = Effect.void) {
    const throttle = yield* Throttle.make()
    yield* throttle.run(Effect.void)
    yield* before
    yield* script(throttle, "a".repeat(accepted - 1))
    yield* refuse(throttle, 4, refusal())
    yield* TestClock.adjust(1000)
    yield* throttle.run(Effect.void)
    return throttle
  })

  it.effect("starts a little under what was accepted, and attempts leave in order, evenly", () =>
    Effect.gen(function* () {
      const throttle = yield* afterWindow(100)
      expect(yield* throttle.state).toEqual({ phase: "pacing", rate: 95, waiting: 0 })
      expect(yield* within(100, times(5, throttle.run(now)))).toEqual([1011, 1022, 1032, 1043, 1053])
    })
  )

  it.effect("is not lowered by a quiet time before the burst", () =>
    Effect.gen(function* () {
      expect(yield* rateOf(yield* afterWindow(101, TestClock.adjust("30 seconds")))).toBe(95)
    })
  )

  it.effect("grows ever faster while nothing is refused", () =>
    Effect.gen(function* () {
      const throttle = yield* afterWindow(20)
      yield* fork(Effect.forever(throttle.run(Effect.void)))
      const rates = yield* Effect.replicateEffect(Effect.andThen(TestClock.adjust(1000), rateOf(throttle)), 5)
      expect(rates).toEqual([20, 26, 40, 77, 190])
    })
  )

  it.effect("is cut to what was accepted, until a trial above the rate that worked takes a new measure", () =>
    Effect.gen(function* () {
      const throttle = yield* afterWindow(100)
      const step = (letters: string) => Effect.andThen(within(500, [script(throttle, letters)]), rateOf(throttle))
      expect(yield* Effect.forEach([...times(6, "aaR"), "aaRaaRaa"], step)).toEqual([90, 83, 74, 67, 60, 167, 119])
    })
  )

  it.effect("is forgotten after a hold of over two minutes", () =>
    Effect.gen(function* () {
      const throttle = yield* holding({}, 8, refusal(200_000))
      const { attempt } = dependency((time) => time < 200_000 && refusal(200_000 - time))
      yield* within(200_010, times(10, Effect.ignore(throttle.run(attempt))))
      expect(yield* phaseOf(throttle)).toBe("open")
    })
  )

  it.effect("is forgotten when nobody has had to wait for a minute", () =>
    Effect.gen(function* () {
      const throttle = yield* afterWindow(100)
      yield* TestClock.adjust(30_000)
      yield* throttle.run(Effect.void)
      yield* TestClock.adjust(29_999)
      expect(yield* phaseOf(throttle)).toBe("pacing")
      yield* TestClock.adjust(1)
      expect(yield* throttle.state).toEqual({ phase: "open", rate: Infinity, waiting: 0 })
    })
  )

  it.effect.each([
    ["is kept while few attempts are refused", "aaaaaaaaaR", "pacing"],
    ["is dropped when a hundred paced attempts have not cured the refusals", "aaR", "open"],
    ["also when most are refused, which then does not close the throttle again", "aRR", "open"]
  ] as const)("%s", ([, letters, phase]) =>
    Effect.gen(function* () {
      const throttle = yield* afterWindow(100)
      expect(
        yield* within(600_000, [
          Effect.andThen(script(throttle, letters.repeat(200 / letters.length)), phaseOf(throttle))
        ])
      ).toEqual([phase])
    })
  )

  it.effect("is forgotten when a hundred attempts have not had to wait", () =>
    Effect.gen(function* () {
      const throttle = yield* afterWindow(100)
      const pass = Effect.andThen(TestClock.adjust(20), throttle.run(Effect.void))
      yield* Effect.replicateEffect(pass, 99)
      expect(yield* phaseOf(throttle)).toBe("pacing")
      yield* pass
      expect(yield* phaseOf(throttle)).toBe("open")
    })
  )
})
