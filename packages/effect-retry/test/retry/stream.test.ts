import { expect, it } from "@effect/vitest"
import { Clock, Effect, Exit, Stream } from "effect"
import { isTransient, Policy, Retry, Throttle, TransientError } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import { busy, denied, errorOf, plain, recorder } from "../support/timeline.ts"

const policy = Policy.exponential(100).pipe(Policy.maxAttempts(4))

/** A stream that is the next of these each time it is run, and the last from then on. */
const connections = (first: Stream.Stream<number, unknown>, ...rest: Array<Stream.Stream<number, unknown>>) =>
  Stream.unwrap(RetryTest.script(Effect.succeed(first), ...rest.map(Effect.succeed)))

const cut = (...elements: Array<number>) => Stream.concat(Stream.fromIterable(elements), Stream.fail(busy))

const consume = Effect.fnUntraced(function* (stream: Stream.Stream<number, unknown>) {
  const seen: Array<number> = []
  return { ...(yield* RetryTest.run(Stream.runForEach(stream, (n) => Effect.succeed(seen.push(n))))), seen }
})

it.effect("retries until the first element, in both forms", () =>
  Effect.gen(function* () {
    const stream = connections(cut(), cut(), Stream.make(1, 2))
    for (const each of [Retry.stream(stream, policy), stream.pipe(Retry.stream(policy))]) {
      expect(yield* consume(each)).toMatchObject({ seen: [1, 2], starts: [0, 100, 300], exit: Exit.void })
    }
    expect(yield* consume(Retry.stream(connections(Stream.empty), policy))).toMatchObject({ seen: [], starts: [0] })
  })
)

it.effect("runs out, and lets a fatal error through, as Retry.run does", () =>
  Effect.gen(function* () {
    const run = yield* consume(Retry.stream(connections(cut()), policy))
    expect(plain(errorOf(run))).toMatchObject({ reason: "Attempts", attempts: 4, elapsed: 700 })
    const refused = connections(cut(), Stream.fail(denied))
    expect(errorOf(yield* consume(Retry.stream(refused, Policy.whileTag(policy, "Busy"))))).toBe(denied)
    expect(yield* consume(Retry.stream(connections(Stream.die("bug")), policy))).toMatchObject({
      starts: [0],
      exit: Exit.die("bug")
    })
  })
)

it.effect("after an element, a failure comes out as itself", () =>
  Effect.gen(function* () {
    const { events, record } = recorder()
    const marked = Stream.concat(Stream.make(0), Stream.fail(new TransientError({ cause: busy })))
    const run = yield* consume(Retry.stream(connections(marked), Policy.onGiveUp(policy, record)))
    expect([run.seen, run.starts, errorOf(run), events.map(({ reason }) => reason)]).toEqual([
      [0],
      [0],
      busy,
      ["Fatal"]
    ])
  })
)

it.effect("resume goes on from the last element, under limits that bind the whole", () =>
  Effect.gen(function* () {
    const lasts: Array<number> = []
    const rest = connections(cut(), cut(2), cut(3))
    const resume = (last: number) => (lasts.push(last), rest)
    const run = yield* consume(connections(cut(0, 1)).pipe(Retry.stream(policy, { resume })))
    expect(run).toMatchObject({ seen: [0, 1, 2, 3], starts: [0, 100, 300, 700] })
    expect([lasts, errorOf(run).reason]).toEqual([[1, 1, 2], "Attempts"])
  })
)

it.effect("an element that is undefined counts as one", () =>
  Effect.gen(function* () {
    const stream = Stream.concat(Stream.make(undefined), Stream.fail(busy))
    expect(errorOf(yield* RetryTest.run(Stream.runDrain(Retry.stream(stream, policy))))).toBe(busy)
  })
)

it.effect("resetAfter starts the limits afresh after a connection that lasted", () =>
  Effect.gen(function* () {
    const lasting = Stream.concat(Stream.fromEffect(Effect.delay(Effect.succeed(1), 5000)), Stream.fail(busy))
    const stream = connections(cut(), cut(), lasting, cut())
    const run = yield* consume(Retry.stream(stream, Policy.resetAfter(policy, 1000), { resume: () => stream }))
    expect(run.starts).toEqual([0, 100, 300, 5400, 5600, 6000])
  })
)

it.effect("each attempt knows its number, and is released before the wait or when the consumer leaves", () =>
  Effect.gen(function* () {
    const log: Array<string> = []
    const note = (text: string) => Effect.map(Clock.currentTimeMillis, (now) => void log.push(`${text} at ${now}`))
    const stream = Stream.unwrap(
      Effect.gen(function* () {
        const { attempt } = yield* Retry.current
        yield* Effect.addFinalizer(() => note(`close ${attempt}`))
        return attempt < 3 ? cut() : Stream.concat(Stream.make(attempt), Stream.never)
      })
    ).pipe(Stream.scoped)
    for (const throttle of [undefined, yield* Throttle.make()]) {
      expect((yield* consume(Stream.take(Retry.stream(stream, policy, { throttle }), 1))).seen).toEqual([3])
      expect(log.splice(0)).toEqual(["close 1 at 0", "close 2 at 100", "close 3 at 300"])
    }
  })
)

it.effect("a failure further down the pipe is not retried", () =>
  Effect.gen(function* () {
    const stream = Retry.stream(connections(Stream.make(1)), policy, { resume: () => Stream.make(2) })
    const run = yield* consume(Stream.mapEffect(stream, () => Effect.fail(denied)))
    expect([run.starts, errorOf(run)]).toEqual([[0], denied])
  })
)

it.effect("it can reconnect many times over", () =>
  Effect.gen(function* () {
    const stream = Retry.stream(cut(1), Policy.constant(0), { resume: (last) => cut(last + 1) })
    expect(yield* Stream.runFold(Stream.take(stream, 20_000), () => 0, Math.max)).toBe(20_000)
  })
)

it.effect("a throttle sees each attempt up to its first element, and its time is not the policy's", () =>
  Effect.gen(function* () {
    const exits: Array<string> = []
    const run = (attempt: Effect.Effect<unknown>) =>
      Effect.onExit(Effect.delay(attempt, 1000), (exit) => Effect.sync(() => void exits.push(exit._tag)))
    const stream = connections(Stream.fail(new TransientError({ cause: busy })), cut(1, 2), Stream.empty)
    const limited = policy.pipe(
      Policy.upTo("300 millis"),
      Policy.whileInput((error) => isTransient(error) || error === busy)
    )
    const options = { throttle: { run } as unknown as Throttle.Throttle, resume: () => stream }
    expect(yield* consume(Retry.stream(stream, limited, options))).toMatchObject({
      seen: [1, 2],
      starts: [1000, 2100, 3300],
      exit: Exit.void
    })
    expect(exits).toEqual(["Failure", "Success", "Success"])
  })
)

it("refuses options that it does not have", () => {
  expect(() => Retry.stream(policy, { deadline: 5 } as {})).toThrow("one of resume, throttle")
  expect(() => Retry.stream(policy, { resume: 5 } as {})).toThrow("Retry.stream resume must be a function")
})

it.effect('with exhausted: "lastError", it fails with the last error just as it was', () =>
  Effect.gen(function* () {
    const marked = new TransientError({ cause: busy })
    const twice = Policy.constant(100).pipe(Policy.maxAttempts(2))
    const cut = Stream.concat(Stream.make(1), Stream.fail(marked))
    for (const [stream, elapsed] of [
      [Retry.stream(Stream.fail(marked), twice, { exhausted: "lastError" }), 100],
      [cut.pipe(Retry.stream(twice, { exhausted: "lastError", resume: () => cut })), 100],
      [Retry.stream(cut, twice, { exhausted: "lastError" }), 0]
    ] as const) {
      const timeline = yield* RetryTest.run(Stream.runDrain(stream))
      expect([errorOf(timeline) === marked, timeline.elapsed]).toEqual([true, elapsed])
    }
    expect(() => Retry.stream(cut, twice, { exhausted: "last" as never })).toThrow("Retry.stream exhausted")
  })
)
