/** Generated policies, as syntax that both the library and the reference model can read. */
import { Arbitrary, Duration, Effect, Schedule, Schema } from "effect"
import { FatalError, Policy, TransientError } from "effect-retry"

export type Op =
  | readonly ["factor" | "add", number, number]
  | readonly ["addDelay" | "minDelay" | "maxDelay" | "upTo" | "maxAttempts" | "maxTotalDelay" | "hints", number]
  | readonly ["whileTag", string, string]

export type Source =
  | readonly ["constant" | "linear" | "fibonacci" | "power" | "decorrelated" | "stock", number]
  | readonly ["exponential" | "random", number, number]
  | readonly ["fromDelays", Array<number>]
  | readonly ["both" | "either" | "andThen" | "match", Tree, Tree]
  | readonly ["resetAfter", Tree, number]

export interface Tree {
  readonly source: Source
  readonly ops: ReadonlyArray<Op>
}

export interface Attempt {
  readonly takes: number
  readonly tag: string
  readonly hint: number | undefined
  readonly fatal: boolean
  /** Every random number in the decision after this attempt. */
  readonly draw: number
}

const pick = <const A extends ReadonlyArray<string | number>>(...values: A) =>
  Arbitrary.schema(Schema.Literals(values)) as Arbitrary.Arbitrary<A[number]>

const oneOf = <A>(...options: Array<Arbitrary.Arbitrary<A>>) =>
  Arbitrary.flatMap(pick(...options.keys()), (index) => options[index]!)

const tuple = <A>(...parts: Array<Arbitrary.Arbitrary<any>>) => Arbitrary.all(parts) as Arbitrary.Arbitrary<A>

const wait = pick(0, 8, 100, 250, 1000, 3000)
const tag = pick("A", "B", "C")

const op = oneOf<Op>(
  tuple(pick("factor"), pick(0, 0.5, 0.75), pick(1, 1.25)),
  tuple(pick("factor"), pick(1.125), pick(1.5)),
  tuple(pick("add"), pick(-500, 0, 100), pick(100, 700)),
  tuple(pick("addDelay"), wait),
  tuple(pick("minDelay"), pick(0, 50, 200)),
  tuple(pick("maxDelay"), pick(200, 1000, 4000)),
  tuple(pick("upTo", "maxTotalDelay"), pick(0, 1000, 5000, 20_000, 60_000)),
  tuple(pick("maxAttempts"), pick(1, 2, 3, 5, 8, 11)),
  tuple(pick("hints"), pick(1000, 10_000)),
  tuple(pick("whileTag"), pick("A"), tag)
)

const curve = oneOf<Source>(
  tuple(pick("constant", "linear", "fibonacci", "power", "decorrelated", "stock"), wait),
  tuple(pick("exponential"), wait, pick(1, 2, 3)),
  tuple(pick("random"), pick(0, 300), pick(300, 2000)),
  tuple(pick("fromDelays"), Arbitrary.array(wait, { maxLength: 5 }))
)

export const trees = (depth: number): Arbitrary.Arbitrary<Tree> => {
  const branch = depth > 0 ? trees(depth - 1) : undefined
  const pair = branch && tuple<Source>(pick("both", "either", "andThen", "match"), branch, branch)
  const source = pair ? oneOf(curve, pair, pair, pair, tuple(pick("resetAfter"), branch, pick(500, 2000))) : curve
  return Arbitrary.all({ source, ops: Arbitrary.array(op, { maxLength: 5 }) })
}

export const scripts: Arbitrary.Arbitrary<Array<Attempt>> = Arbitrary.array(
  Arbitrary.map(
    Arbitrary.all([
      pick(0, 1, 40, 600, 2500),
      pick(...Array(12).keys()),
      pick(...Array(12).keys()),
      pick(...Array(40).keys()),
      pick(0, 0.125, 0.5, 0.75, 0.9375)
    ]),
    ([takes, kind, hint, fatal, draw]) => ({
      takes,
      tag: kind < 9 ? "A" : kind < 11 ? "B" : "C",
      hint: [0, 800, 5000][hint - 9],
      fatal: fatal === 23,
      draw
    })
  ),
  { minLength: 12, maxLength: 12 }
)

export const errorFor = ({ fatal, hint, tag }: Attempt) => {
  const cause = { _tag: tag }
  return fatal
    ? new FatalError({ cause })
    : hint === undefined
      ? cause
      : new TransientError({ cause, retryAfter: hint })
}

const sourceOf = (source: Source): Policy.PolicyLike => {
  switch (source[0]) {
    case "stock":
      return Schedule.upTo(Schedule.spaced(source[1]), { times: 4 })
    case "exponential":
    case "random":
      return Policy[source[0]](source[1], source[2])
    case "fromDelays":
      return Policy.fromDelays(source[1])
    case "both":
    case "either":
    case "andThen":
      return (Policy[source[0]] as any)(build(source[1]), build(source[2]))
    case "match":
      return Policy.match({ A: build(source[1]), B: build(source[2]) })
    case "resetAfter":
      return Policy.resetAfter(build(source[1]), source[2])
    default:
      return Policy[source[0]](source[1])
  }
}

const apply = (policy: Policy.Policy, op: Op): Policy.Policy => {
  switch (op[0]) {
    case "factor":
      return Policy.jitteredWith(policy, { factor: [op[1], op[2]] })
    case "add":
      return Policy.jitteredWith(policy, { add: [op[1], op[2]] })
    case "upTo":
      return Policy.upTo(policy, Duration.millis(op[1]))
    case "hints":
      return Policy.respectRetryAfter(policy, { max: op[1] })
    case "whileTag":
      return Policy.whileTag(policy, op[1], op[2])
    case "maxAttempts":
      return Policy.maxAttempts(policy, op[1])
    default:
      return Policy[op[0]](policy, op[1])
  }
}

export const build = ({ ops, source }: Tree): Policy.Policy => ops.reduce(apply, Policy.minDelay(sourceOf(source), 0))

/** An operation that follows the script and then succeeds. `onFailure` hears of each attempt as it fails. */
export const operationFor = (script: ReadonlyArray<Attempt>, onFailure: (attempt: Attempt) => unknown = () => {}) =>
  script
    .map((attempt): Effect.Effect<string, unknown> =>
      Effect.delay(
        Effect.suspend(() => (onFailure(attempt), Effect.fail(errorFor(attempt)))),
        attempt.takes
      )
    )
    .concat(Effect.succeed("done")) as [Effect.Effect<string, unknown>]

export const seeded = (runs: number) => ({ arbitrary: { runs, seed: process.env.SEED ?? "effect-retry", size: 12 } })
