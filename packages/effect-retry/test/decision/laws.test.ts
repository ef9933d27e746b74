import { describe, expect, it } from "@effect/vitest"
import { Arbitrary, Duration, Effect, Random, Schedule, Schema } from "effect"
import { InvalidPolicyError, Policy, Retry } from "effect-retry"
import { RetryTest } from "effect-retry/testing"
import type { Attempt, Op, Tree } from "../support/generate.ts"
import { build, operationFor, scripts, seeded, trees } from "../support/generate.ts"
import { isModelled, model } from "../support/model.ts"
import { errorOf, recorder, retried, withWallClock } from "../support/timeline.ts"

const tree = trees(2)
const script = scripts
const seed = Schema.Int

/** Runs a script with its own draws, so that the order in which a policy draws does not matter. */
const scripted = (policy: Policy.Policy, attempts: Array<Attempt>) => {
  let draw = 0
  const operation = RetryTest.script(...operationFor(attempts, (attempt) => (draw = attempt.draw)))
  const program = Effect.retryOrElse(operation, policy, (_, status) => Effect.succeed(status)).pipe(
    Effect.provideService(Random.Random, { nextDoubleUnsafe: () => draw, nextIntUnsafe: () => 0 })
  )
  return Effect.map(RetryTest.run(program), ({ exit, waits }) => ({ waits, reason: (exit as any).value.reason }))
}

const run = (policy: Policy.Policy, attempts: Array<Attempt>, seed = 0) =>
  retried(policy, RetryTest.script(...operationFor(attempts)), seed)

const withOps = (tree: Tree, ...ops: Array<Op>): Tree => ({ ...tree, ops: [...tree.ops, ...ops] })
const rounded = (waits: ReadonlyArray<number>) => waits.map((wait) => Number(wait.toPrecision(9)).toFixed(3))

it.effect.prop(
  "a policy does what the reference model says",
  { tree: Arbitrary.filter(tree, isModelled), script },
  Effect.fn(function* ({ script, tree }) {
    const [actual, expected] = [yield* scripted(build(tree), script), model(tree, script)]
    expect([rounded(actual.waits), actual.reason]).toEqual([rounded(expected.waits), expected.reason])
  }),
  seeded(1500)
)

it.effect("the generated runs reach every reason, and success", () =>
  Effect.gen(function* () {
    const cases = yield* Arbitrary.sampleEffect(Arbitrary.all({ tree, script }), { count: 500, seed: 1, size: 12 })
    const reasons = new Set(cases.map(({ script, tree }) => model(tree, script).reason))
    expect(reasons).toEqual(new Set([undefined, "Attempts", "Fatal", "RetryAfter", "Schedule", "Time"]))
  })
)

describe("law 1: order", () => {
  it.effect.prop(
    "everything but added delay and jitter commutes",
    { tree, script, seed },
    Effect.fn(function* ({ script, seed, tree }) {
      const ordered = (op: Op) => ["factor", "add", "addDelay"].includes(op[0])
      const adjustments = tree.ops.filter(ordered)
      const shuffled = yield* Random.withSeed(Random.shuffle(tree.ops), seed)
      const ops = shuffled.map((op) => (ordered(op) ? adjustments.shift()! : op))
      const [a, b] = [yield* run(build(tree), script, seed), yield* run(build({ ...tree, ops }), script, seed)]
      expect([b.starts, b.reason]).toEqual([a.starts, a.reason])
    }),
    seeded(150)
  )

  it.effect.prop(
    "a repeated limit keeps the tighter one",
    { tree, script, limit: Schema.Literals(["upTo", "maxDelay", "maxTotalDelay", "maxAttempts", "hints"]) },
    Effect.fn(function* ({ limit, script, tree }) {
      const [tight, loose]: [Op, Op] =
        limit === "maxAttempts"
          ? [
              [limit, 3],
              [limit, 9]
            ]
          : [
              [limit, 900],
              [limit, 9000]
            ]
      const expected = yield* scripted(build(withOps(tree, tight)), script)
      expect(yield* scripted(build(withOps(tree, tight, loose)), script)).toEqual(expected)
      expect(yield* scripted(build(withOps(tree, loose, tight)), script)).toEqual(expected)
    }),
    seeded(100)
  )
})

it.effect.prop(
  "law 2: delays are finite, not negative and under the cap, at any retry number",
  { tree, seed },
  Effect.fn(function* ({ seed, tree }) {
    const millis = (policy: Policy.Policy) =>
      Effect.map(Random.withSeed(Policy.delays(policy, { limit: 1200 }), seed), (all) => all.map(Duration.toMillis))
    expect((yield* millis(build(tree))).filter((delay) => !(delay >= 0 && delay < Infinity))).toEqual([])
    expect((yield* millis(Policy.maxDelay(build(tree), 700))).filter((delay) => !(delay >= 0 && delay <= 700))).toEqual(
      []
    )
  }),
  seeded(100)
)

it.effect.prop(
  "law 3: jitter stays spread at the cap",
  {
    jitter: Schema.Literals([0, 1, 2, 3, 4]),
    nesting: Schema.Literals([0, 1, 2, 3]),
    cap: Schema.Literals([1000, 7000, 60_000]),
    seed
  },
  Effect.fn(function* ({ cap, jitter, nesting, seed }) {
    const jitters: Array<Policy.Jitter> = [
      "full",
      "equal",
      { factor: [0.8, 1.2] },
      { factor: [1.1, 1.3] },
      { add: [0, 500] }
    ]
    const inner = Policy.jitteredWith(Policy.exponential(cap), jitters[jitter]!)
    const nested: Array<Policy.Policy> = [
      inner,
      Policy.resetAfter(inner, "1 hour"),
      Policy.andThen(Policy.none, inner),
      Policy.addDelay(Policy.both(inner, Policy.constant(0)), 100)
    ]
    const delays = yield* Random.withSeed(Policy.delays(Policy.maxDelay(nested[nesting]!, cap), { limit: 200 }), seed)
    const millis = delays.map(Duration.toMillis)
    expect(Math.max(...millis)).toBeLessThan(cap)
    expect(new Set(millis).size).toBeGreaterThan(60)
  }),
  seeded(100)
)

describe("law 4: time", () => {
  it.effect.prop(
    "no attempt starts after upTo, and nothing waits after the last",
    { tree, script, seed, limit: Schema.Literals([0, 700, 3000, 12_000]) },
    Effect.fn(function* ({ limit, script, seed, tree }) {
      const { attempts, elapsed } = yield* run(build(withOps(tree, ["upTo", limit])), script, seed)
      expect(attempts.at(-1)!.start).toBeLessThanOrEqual(limit)
      expect(elapsed).toBe(attempts.at(-1)!.end)
    }),
    seeded(200)
  )

  it.effect.prop(
    "a clock that steps back buys no retry",
    { tree, script, step: Schema.Literals([30, 900, 3_600_000]), when: Schema.Literals([0, 1, 3]) },
    Effect.fn(function* ({ script, step, tree, when }) {
      const policy = build(withOps(tree, ["upTo", 9000]))
      let offset = 0
      const operation = RetryTest.script(
        ...operationFor(script, (attempt) => attempt === script[when] && (offset = -step))
      )
      const stepped = yield* RetryTest.run(Effect.retry(operation, policy).pipe(withWallClock(() => offset)))
      expect(stepped.starts.length).toBe((yield* run(policy, script)).starts.length)
    }),
    seeded(150)
  )
})

it.effect.prop(
  "law 5: observers hear of each real retry before its wait, and once of the end",
  { tree, script, seed },
  Effect.fn(function* ({ script, seed, tree }) {
    const [retries, ends] = [recorder(), recorder()]
    const stamped = (event: object) =>
      Effect.clockWith((clock) => retries.record({ ...event, at: clock.currentTimeMillisUnsafe() }))
    const policy = build(tree).pipe(Policy.onRetry(stamped), Policy.onGiveUp(ends.record), Policy.maxAttempts(9))
    const { attempts, reason, waits } = yield* run(policy, script, seed)
    expect(rounded(retries.events.map(({ delay }) => delay))).toEqual(rounded(waits))
    expect(retries.events.map(({ at, attempt }) => [attempt, at])).toEqual(
      waits.map((_, n) => [n + 1, attempts[n]!.end])
    )
    expect(ends.events).toEqual([
      {
        attempt: attempts.length,
        error: errorOf(attempts.at(-1)!),
        elapsed: expect.closeTo(attempts.at(-1)!.end, -0.1),
        reason
      }
    ])
  }),
  seeded(150)
)

it.effect.prop(
  "law 6: a hint is a floor, spreads a little, and adds no attempt",
  { tree: trees(0), script, seed },
  Effect.fn(function* ({ script, seed, tree }) {
    const deaf = { ...tree, ops: tree.ops.filter((op) => op[0] !== "hints") }
    const hinted = yield* run(build(withOps(deaf, ["hints", 1000])), script, seed)
    for (const [n, wait] of hinted.waits.entries()) {
      expect(script[n]!.hint ?? 0).toBeLessThanOrEqual(Math.min(1000, wait + 1e-6))
    }
    const [plain, heard] = [
      yield* scripted(build(deaf), script),
      yield* scripted(build(withOps(deaf, ["hints", 1000])), script)
    ]
    expect(heard.waits.length).toBeLessThanOrEqual(plain.waits.length)
    if (tree.source[0] === "decorrelated") return
    for (const [n, wait] of heard.waits.entries()) {
      expect(wait).toBeGreaterThan(plain.waits[n]! - 0.01)
      expect(wait).toBeLessThan(Math.max(plain.waits[n]!, (script[n]!.hint ?? 0) * 1.1) + 0.01)
    }
  }),
  seeded(200)
)

it.effect.prop(
  "law 7: a seed replays a run exactly, also beside other runs of the same policy",
  { tree, script, seed },
  Effect.fn(function* ({ script, seed, tree }) {
    const policy = build(tree)
    const first = yield* run(policy, script, seed)
    const again = yield* Effect.all([run(policy, script, seed), run(policy, script, seed + 1)], { concurrency: 2 })
    expect([again[0].starts, again[0].reason]).toEqual([first.starts, first.reason])
  }),
  seeded(100)
)

it.prop(
  "law 8: nonsense throws when the policy is built, and names the argument",
  {
    tree,
    bad: Schema.Literals([0, 1, 2, 3, 4, 5]),
    combinator: Schema.Literals(["addDelay", "minDelay", "maxDelay", "maxTotalDelay", "maxAttempts", "resetAfter"])
  },
  ({ bad, combinator, tree }) => {
    const value = [NaN, -1, -Infinity, "soon", null, { second: 1 }][bad]
    const act = () => (Policy[combinator] as any)(build(tree), value)
    expect(act).toThrow(InvalidPolicyError)
    expect(act).toThrow(new RegExp(`^${combinator} \\w+ must be .+, but is .+`))
  },
  seeded(100)
)

it.effect.prop(
  "Retry.run makes the attempts that Effect.retry makes, with the same metadata",
  { tree, script, seed },
  Effect.fn(function* ({ script, seed, tree }) {
    const policy = build(tree)
    const under = (retry: (operation: Effect.Effect<string, unknown>) => Effect.Effect<unknown, unknown>) => {
      const seen: Array<Array<string>> = []
      const noting = Effect.map(
        Schedule.CurrentMetadata,
        ({ attempt, duration, elapsed, elapsedSincePrevious, now, start }) =>
          seen.push(rounded([attempt, Duration.toMillis(duration), elapsed, elapsedSincePrevious, now, start]))
      )
      const operation = Effect.andThen(noting, RetryTest.script(...operationFor(script)))
      return Effect.map(RetryTest.run(retry(operation), { seed }), ({ exit, starts }) => [starts, exit._tag, seen])
    }
    expect(yield* under((operation) => Retry.run(operation, policy))).toEqual(yield* under(Effect.retry(policy)))
  }),
  seeded(300)
)
