/** The public combinators that make one policy out of others. What is piped after them applies to the whole. */
import type * as Duration from "effect/Duration"
import { dual } from "effect/Function"
import type * as Schedule from "effect/Schedule"
import * as Branches from "../decision/branches.ts"
import { describe } from "../decision/describe.ts"
import type { Backoff, FailedAttempt, Plan } from "../decision/plan.ts"
import { barePlan } from "../decision/plan.ts"
import { hasTag } from "../markers.ts"
import { showMillis } from "../text.ts"
import * as check from "../validate.ts"
import { combinator } from "./combinator.ts"
import { matchesOnce } from "./predicates.ts"
import { planOf, policyOf } from "./schedule.ts"
import type { AnySchedule, Combinator, Guard, GuardOf, Policy, PolicyLike } from "./types.ts"

const pair = (name: string, join: (first: Plan, second: Plan, text: string) => Backoff) =>
  dual(2, (self: AnySchedule, that: AnySchedule) => {
    const [first, second] = [planOf(self), planOf(that)]
    return policyOf(barePlan(join(first, second, `${name}(${describe(first)}; ${describe(second)})`)))
  }) as any

/**
 * Goes on while both go on, with the longer of their waits.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.both(Policy.exponential("100 millis"), Policy.fromDelays([300, 300, 300]))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 300, 300, 400 ]
 * ```
 */
export const both: {
  <In2, E2, R2, G2>(
    that: PolicyLike<In2, E2, R2, G2>
  ): <In, E, R, G>(self: PolicyLike<In, E, R, G>) => Policy<In & In2, E | E2, R | R2, Guard.And<G, G2>>
  <In, E, R, G, In2, E2, R2, G2>(
    self: PolicyLike<In, E, R, G>,
    that: PolicyLike<In2, E2, R2, G2>
  ): Policy<In & In2, E | E2, R | R2, Guard.And<G, G2>>
} = /* @__PURE__ */ pair("both", Branches.both)

/**
 * Goes on while one of them does, with the shorter of their waits.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.either(Policy.fromDelays([100, 900]), Policy.fromDelays([300, 300, 300]))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 100, 300, 300 ]
 * ```
 */
export const either: {
  <In2, E2, R2, G2>(
    that: PolicyLike<In2, E2, R2, G2>
  ): <In, E, R, G>(self: PolicyLike<In, E, R, G>) => Policy<In & In2, E | E2, R | R2, Guard.Or<G, G2>>
  <In, E, R, G, In2, E2, R2, G2>(
    self: PolicyLike<In, E, R, G>,
    that: PolicyLike<In2, E2, R2, G2>
  ): Policy<In & In2, E | E2, R | R2, Guard.Or<G, G2>>
} = /* @__PURE__ */ pair("either", Branches.either)

/**
 * The first until it gives up, for any reason, and from then on the second, whose count and clock start there.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const quick = Policy.constant("10 millis").pipe(Policy.upTo({ times: 2 }))
 * const policy = Policy.andThen(quick, Policy.exponential("1 minute").pipe(Policy.upTo({ times: 2 })))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(Effect.fail("busy"), policy)))
 *
 * console.log(waits) // => [ 10, 10, 60000, 120000 ]
 * ```
 */
export const andThen: {
  <In2, E2, R2, G2>(
    that: PolicyLike<In2, E2, R2, G2>
  ): <In, E, R, G>(
    self: PolicyLike<In, E, R, G>
  ) => Policy<In & In2, E | E2, R | R2, Guard.Or<Guard.And<G, unknown>, G2>>
  <In, E, R, G, In2, E2, R2, G2>(
    self: PolicyLike<In, E, R, G>,
    that: PolicyLike<In2, E2, R2, G2>
  ): Policy<In & In2, E | E2, R | R2, Guard.Or<Guard.And<G, unknown>, G2>>
} = /* @__PURE__ */ pair("andThen", Branches.andThen)

type Branch = PolicyLike<never, unknown, unknown>

/** The input that all of a union of functions accept. */
type Common<F> = [F] extends [(input: infer In) => unknown] ? In : never

type InputOf<P> = P extends Schedule.Schedule<unknown, infer In, unknown, unknown> ? (input: In) => void : never

/** The conditional leaves the result without this name, so that a hover shows a `Policy`. */
type Matched<P, Other, G> = unknown extends unknown
  ? Policy<Common<InputOf<P> | Other>, Schedule.Error<P>, Schedule.Env<P>, G>
  : never

/**
 * A policy for each kind of error, each with its own count. Give the kinds as an object of tags, or as a list of
 * predicates of which the first to match wins. An error that matches none goes to `otherwise`, or is fatal.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const policy = Policy.match({
 *   Conflict: Policy.constant("10 millis").pipe(Policy.maxAttempts(5)),
 *   Overloaded: Policy.exponential("1 second").pipe(Policy.maxAttempts(3))
 * })
 * const call = RetryTest.script(Effect.fail({ _tag: "Conflict" }), Effect.fail({ _tag: "Overloaded" }))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, policy)))
 *
 * console.log(waits) // => [ 10, 1000, 2000 ]
 * ```
 */
export const match: {
  <const Cases extends ReadonlyArray<readonly [(error: never) => boolean, Branch]>, Otherwise extends Branch = never>(
    cases: Cases,
    otherwise?: Otherwise
  ): Matched<Cases[number][1] | NoInfer<Otherwise>, Cases[number][0], unknown>
  <Cases extends Readonly<Record<string, Branch>>, Otherwise extends Branch = never>(
    cases: Cases,
    otherwise?: Otherwise
  ): Matched<
    Cases[keyof Cases] | NoInfer<Otherwise>,
    never,
    Guard.ByTag<
      { [Tag in keyof Cases]: GuardOf<Cases[Tag]> },
      [Otherwise] extends [never] ? Guard.Only<never> : GuardOf<Otherwise>
    >
  >
} = (given: object, otherwise?: AnySchedule): any => {
  const tags = Array.isArray(given) ? undefined : Object.keys(Object(given))
  const cases = (tags ? Object.entries(Object(given)) : (given as Array<[any, AnySchedule]>)).map(([key, policy]) => ({
    name: tags ? key : check.func("match predicate", key).name || "a predicate",
    // The user's own predicate expects the user's errors, so it is not shown a failure of our making.
    matches: (failure: FailedAttempt) =>
      tags ? hasTag(failure.error, key) : !failure.own && matchesOnce("match predicate", key, failure),
    plan: planOf(policy as AnySchedule)
  }))
  if (cases.length === 0) check.refuse("match cases", given, "one or more cases")
  if (otherwise !== undefined) cases.push({ name: "otherwise", matches: () => true, plan: planOf(otherwise) })
  const text = `match(${cases.map(({ name, plan }) => `${name}: ${describe(plan)}`).join("; ")})`
  return policyOf(barePlan(Branches.match(cases, tags, text)))
}

/**
 * Starts the policy afresh after an attempt that ran for this long, as a connection does that was healthy for a while.
 * Limits piped before this start afresh too; limits piped after it bind the whole run.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const lost = Effect.fail("connection lost")
 * const connect = RetryTest.script(lost, lost, Effect.delay(lost, "1 hour"), Effect.void)
 * const policy = Policy.exponential("1 second").pipe(Policy.resetAfter("1 minute"))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(connect, policy)))
 *
 * console.log(waits) // => [ 1000, 2000, 1000 ]
 * ```
 */
export const resetAfter: Combinator<Duration.Input> = /* @__PURE__ */ combinator(
  (self: AnySchedule, healthy: unknown) => {
    const plan = planOf(self)
    const millis = check.delay("resetAfter duration", healthy)
    return policyOf(barePlan(Branches.resetAfter(plan, millis, `resetAfter(${showMillis(millis)}: ${describe(plan)})`)))
  }
)
