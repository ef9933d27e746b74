/** Refusals that say nothing about a limit: those of a dead route, and 503s in an outage. */
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Budget, Dispatcher, Policy, Retry, Throttle } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { HttpClient, HttpClientResponse } from "effect/http"
import { TestClock } from "effect/testing"
import { dependency, fork, now, refusal, refuse, times, within } from "./support.ts"

const phaseOf = (throttle: Throttle.Throttle) => Effect.map(throttle.state, ({ phase }) => phase)

describe("the retries of a call that was refused while others passed hold nobody up", () => {
  const policy = Policy.maxAttempts(Policy.constant(100), 8)
  const constant = refusal()
  type Attempt = Effect.Effect<unknown, unknown>
  const answer = (attempt: Attempt) =>
    HttpClient.make((request) =>
      Effect.map(Effect.isSuccess(attempt), (ok) =>
        HttpClientResponse.fromWeb(request, new Response(null, { status: ok ? 200 : 429 }))
      )
    )

  const drivers: Record<string, (throttle: Throttle.Throttle, attempt: Attempt) => Attempt> = {
    "Retry.run": (throttle, attempt) => Retry.run(attempt, policy, { throttle }),
    "Effect.retry": ({ run }, attempt) => Effect.retry(run(attempt), policy),
    "Effect.retry, with one error for all": ({ run }, attempt) =>
      Effect.retry(run(Effect.mapError(attempt, () => constant)), policy),
    "Effect.retry, with another error outside": ({ run }, attempt) =>
      Effect.retry(
        Effect.mapError(run(attempt), () => new Error("mapped")),
        policy
      ),
    "Effect.retry, with a timeout outside": ({ run }, attempt) =>
      Effect.retry(Effect.timeout(run(attempt), 5000), policy),
    RetryHttp: (throttle, attempt) =>
      answer(attempt)
        .pipe(RetryHttp.client(policy, { throttles: { get: () => throttle } }))
        .get("https://api.example/"),
    Dispatcher: (throttle, attempt) =>
      Effect.scoped(
        Effect.gen(function* () {
          const { dispatch } = yield* Dispatcher.make({ policy, throttle, onFailure: () => Effect.void })
          yield* (yield* dispatch(attempt)).await
        })
      )
  }

  it.effect.each(Object.keys(drivers))("%s", (driver) =>
    Effect.gen(function* () {
      const throttle = yield* Throttle.make()
      const dead = dependency(() => refusal())
      yield* fork(Effect.ignore(drivers[driver]!(throttle, dead.attempt)))
      yield* TestClock.adjust(1000)
      expect(dead.starts).toEqual([0, 100, 200, 300, 400, 500, 600, 700])
      expect(yield* phaseOf(throttle)).toBe("open")
    })
  )

  it.effect("but the runs of Effect.repeat are calls of their own", () =>
    Effect.gen(function* () {
      const throttle = yield* Throttle.make()
      yield* Effect.repeat(Effect.ignore(throttle.run(Effect.fail(refusal()))), { times: 3 })
      expect(yield* phaseOf(throttle)).toBe("holding")
    })
  )
})

describe("a 503", () => {
  const unavailable = { status: 503 }
  const policy = Policy.maxAttempts(Policy.constant(100), 4)
  const succeed = (throttle: Throttle.Throttle) => throttle.run(Effect.void)

  it.effect.each([
    ["from the start", 0],
    ["that follows successes", 20]
  ] as const)("in an outage %s holds nobody", ([, successes]) =>
    Effect.gen(function* () {
      const throttle = yield* Throttle.make()
      yield* Effect.replicateEffect(succeed(throttle), successes)
      const { attempt, starts } = dependency(() => unavailable)
      yield* within(1000, times(10, Effect.ignore(Retry.run(attempt, policy, { throttle }))))
      expect(starts).toEqual([0, 100, 200, 300].flatMap((start) => times(10, start)))
    })
  )

  /** One attempt got through after a 503, and then many met one. */
  const limited = Effect.gen(function* () {
    const throttle = yield* Throttle.make()
    yield* refuse(throttle, 1, unavailable)
    yield* succeed(throttle)
    yield* refuse(throttle, 10, unavailable)
    return throttle
  })

  it.effect("is a refusal while other attempts get through", () =>
    Effect.gen(function* () {
      const throttle = yield* limited
      expect(yield* within(1000, times(3, throttle.run(now)))).toEqual([100, 206, 311])
    })
  )

  it.effect("opens the throttle at the first probe after two seconds with no success", () =>
    Effect.gen(function* () {
      const throttle = yield* limited
      const { attempt, starts } = dependency(() => unavailable)
      yield* within(5000, times(30, Effect.ignore(throttle.run(attempt))))
      expect([starts.at(-1), yield* phaseOf(throttle)]).toEqual([2435, "open"])
    })
  )

  it.effect.each([
    [7, "open"],
    [8, "holding"]
  ] as const)("takes twice the run that a 429 does: after %i, the throttle is %s", ([run, phase]) =>
    Effect.gen(function* () {
      const throttle = yield* Throttle.make()
      yield* refuse(throttle, 1, unavailable)
      yield* succeed(throttle)
      yield* refuse(throttle, run, unavailable)
      expect(yield* phaseOf(throttle)).toBe(phase)
    })
  )

  it.effect("from one host in three slows nobody", () =>
    Effect.gen(function* () {
      const throttle = yield* Throttle.make()
      let sent = 0
      const { attempt, starts } = dependency(() => ++sent % 3 === 0 && unavailable)
      yield* within(1000, times(60, Effect.ignore(Retry.run(attempt, policy, { throttle }))))
      expect(starts).toEqual([...times(60, 0), ...times(20, 100), ...times(6, 200), ...times(2, 300)])
    })
  )

  it.effect.each([
    ["is left to a budget in an outage", undefined, "Budget"],
    ["costs a budget nothing just after a success", Effect.void, "Attempts"],
    ["nor while an attempt from before the 503s still runs", Effect.never, "Attempts"]
  ] as const)("%s", ([, before, reason]) =>
    Effect.gen(function* () {
      const throttle = yield* Throttle.make()
      if (before) yield* fork(throttle.run(before))
      const budgeted = Policy.withBudget(policy, yield* Budget.make({ burst: 1 }))
      const [error] = yield* within(1000, [Effect.flip(Retry.run(Effect.fail(unavailable), budgeted, { throttle }))])
      expect(error).toMatchObject({ reason })
    })
  )
})
