/** The public combinators that say which errors are worth a retry. */
import type { Effect } from "effect/Effect"
import type { FatalError, RetryExhausted, TransientError } from "../../errors.ts"
import type { isTransient } from "../classify/isTransient.ts"
import type { Loose } from "../classify/search.ts"
import type * as Decision from "../decision/plan.ts"
import { union } from "../decision/plan.ts"
import { hasTag, markOf } from "../markers.ts"
import * as check from "../validate.ts"
import { guardFrom } from "./predicates.ts"
import { combinator } from "./combinator.ts"
import { modify } from "./schedule.ts"
import type { AnySchedule, Guard, Policy, PolicyLike } from "./types.ts"

/** `In` is what the predicate takes. Unless it is annotated, that is `Piped`, the input of the policy in the pipe. */
type Guarding<In, Added, Piped = unknown, E2 = never, R2 = never> = <In2, E, R, G>(
  self: PolicyLike<In2, E, R, G> | Guard.Incoming<PolicyLike<Piped, never, never, never>>
) => Policy<In & In2, E | E2, R | R2, Guard.With<G, Added>>

/** A guard's answer. An Effect's errors and services become the policy's. */
type Answer<E, R> = boolean | Effect<boolean, E, R>

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? never : true) : never

/** An argument of type `"A" | "B"` is only one of them, so neither is sure to be retried. */
type Surely<Given extends ReadonlyArray<string>, G> = [{ [N in keyof Given]: IsUnion<Given[N]> }[number]] extends [
  never
]
  ? G
  : Guard.And<G, unknown>

type Names = readonly [string, ...Array<string>]

type Tagging<Tags extends Names> = Surely<Tags, Guard.Tags<Tags[number]>>

/** What a guard may find a tag on, in a policy whose input is `In`. With nothing to retry, no tag is a mistake. */
type Errors<In> = [Exclude<In, FatalError | RetryExhausted>] extends [never]
  ? unknown
  : In | (In extends TransientError<infer Cause> ? Cause : never)

/** An object whose type has no tag may have any. */
type TagOf<E> = unknown extends E
  ? string
  : E extends { readonly _tag: infer Tag }
    ? Tag
    : E extends object
      ? string
      : never

type ReasonOf<E, Tag> = E extends unknown
  ? [TagOf<E> & Tag] extends [never]
    ? never
    : "reason" extends keyof E
      ? TagOf<E["reason"]>
      : string extends TagOf<E>
        ? string
        : never
  : never

/**
 * The `this` of an overload that is chosen only when none of the names is known, and whose result is a message. A check
 * on the usual overloads would refuse a generic input as well, whereas this one is then passed over.
 */
type IfMisspelt<Given, Known> = [Given & Known] extends [never] ? unknown : never

/** A step of a pipe that no policy fits. The branch that is never taken lets TypeScript read `Piped` off the pipe. */
type Refusing<Piped, Given, Known> = [Given & Known] extends [never]
  ? ["the guard's tags", Given, "match none of", Known]
  : PolicyLike<Piped, never, never, never>

const checkNames = (argument: string, names: ReadonlyArray<unknown>): void => {
  if (names.length === 0 || names.some((name) => typeof name !== "string")) {
    check.refuse(argument, names, "one or more strings")
  }
}

const withGuard = (self: AnySchedule, guard: Decision.Guard) =>
  modify(self, ({ guards }) => ({ guards: union(guards, [guard]) }))

/**
 * Retries only the errors that the predicate, refinement or `Classifier` accepts. Any other ends the run as `"Fatal"`.
 * The predicate may give an Effect, and is asked once for each failure.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const call = RetryTest.script(Effect.fail(503), Effect.fail(502), Effect.fail(404))
 * const policy = Policy.constant("1 second").pipe(Policy.whileInput((status: number) => status >= 500))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, policy)))
 *
 * console.log(waits) // => [ 1000, 1000 ]
 * ```
 */
export const whileInput: {
  (predicate: typeof isTransient): Guarding<unknown, Guard.Transient>
  <In, T extends In>(refinement: (error: In) => error is T): Guarding<In, Guard.Only<T>, In>
  <In, E2 = never, R2 = never>(predicate: (error: In) => Answer<E2, R2>): Guarding<In, unknown, In, E2, R2>
  <In, E, R, G>(
    self: PolicyLike<In, E, R, G>,
    predicate: typeof isTransient
  ): Policy<In, E, R, Guard.With<G, Guard.Transient>>
  <In, E, R, G, In2, T extends In2>(
    self: PolicyLike<In, E, R, G>,
    refinement: (error: In2) => error is T
  ): Policy<In & In2, E, R, Guard.With<G, Guard.Only<T>>>
  <In, E, R, G, In2 = In, E2 = never, R2 = never>(
    self: PolicyLike<In, E, R, G>,
    predicate: (error: In2) => Answer<E2, R2>
  ): Policy<In & In2, E | E2, R | R2, Guard.With<G, unknown>>
} = /* @__PURE__ */ combinator((self: AnySchedule, predicate: (error: unknown) => boolean) =>
  withGuard(self, guardFrom("whileInput predicate", predicate, true))
)

/**
 * Retries every error but those that the predicate accepts.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const call = RetryTest.script(Effect.fail("busy"), Effect.fail("denied"))
 * const policy = Policy.constant("1 second").pipe(Policy.untilInput((error) => error === "denied"))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, policy)))
 *
 * console.log(waits) // => [ 1000 ]
 * ```
 */
export const untilInput: {
  <In, T extends In>(refinement: (error: In) => error is T): Guarding<In, Guard.Except<T>, In>
  <In, E2 = never, R2 = never>(predicate: (error: In) => Answer<E2, R2>): Guarding<In, unknown, In, E2, R2>
  <In, E, R, G, In2, T extends In2>(
    self: PolicyLike<In, E, R, G>,
    refinement: (error: In2) => error is T
  ): Policy<In & In2, E, R, Guard.With<G, Guard.Except<T>>>
  <In, E, R, G, In2 = In, E2 = never, R2 = never>(
    self: PolicyLike<In, E, R, G>,
    predicate: (error: In2) => Answer<E2, R2>
  ): Policy<In & In2, E | E2, R | R2, Guard.With<G, unknown>>
} = /* @__PURE__ */ combinator((self: AnySchedule, predicate: (error: unknown) => boolean) =>
  withGuard(self, guardFrom("untilInput predicate", predicate, false))
)

/**
 * Retries only errors with one of these `_tag`s, also when a `TransientError` wraps them.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const call = RetryTest.script(Effect.fail({ _tag: "Busy" }), Effect.fail({ _tag: "Denied" }))
 * const policy = Policy.constant("1 second").pipe(Policy.whileTag("Busy"))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, policy)))
 *
 * console.log(waits) // => [ 1000 ]
 * ```
 */
export const whileTag: {
  <const Tags extends Names, Piped = unknown>(
    this: IfMisspelt<Tags[number], TagOf<Errors<Piped>>>,
    ...tags: Tags
  ): (self: Refusing<Piped, Tags[number], TagOf<Errors<Piped>>>) => never
  <In, const Tags extends Names>(
    this: IfMisspelt<Tags[number], TagOf<Errors<In>>>,
    self: PolicyLike<In, unknown, unknown>,
    ...tags: Tags
  ): NoInfer<Refusing<In, Tags[number], TagOf<Errors<In>>>>
  <const Tags extends Names>(...tags: Tags): Guarding<unknown, Tagging<Tags>>
  <In, E, R, G, const Tags extends Names>(
    self: PolicyLike<In, E, R, G>,
    ...tags: Tags
  ): Policy<In, E, R, Guard.With<G, Tagging<Tags>>>
} = /* @__PURE__ */ combinator((self: AnySchedule, ...tags: Array<string>) => {
  checkNames("whileTag tags", tags)
  const accepts = (error: unknown) => tags.some((tag) => hasTag(error, tag))
  return withGuard(self, { text: `while ${tags.join(" or ")}`, accepts, data: tags })
})

/**
 * Retries only errors with this `_tag` whose `reason` has one of these, as Effect's `catchReason` picks them.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { Policy } from "effect-retry"
 * import { RetryTest } from "effect-retry/testing"
 *
 * const failing = (reason: string) => Effect.fail({ _tag: "AiError", reason: { _tag: reason } })
 * const call = RetryTest.script(failing("RateLimitError"), failing("InvalidRequestError"))
 * const policy = Policy.constant("1 second").pipe(Policy.whileReason("AiError", "RateLimitError", "NetworkError"))
 * const { waits } = await Effect.runPromise(RetryTest.run(Effect.retry(call, policy)))
 *
 * console.log(waits) // => [ 1000 ]
 * ```
 */
export const whileReason: {
  <const Tag extends string, const Reasons extends Names, Piped = unknown>(
    this: IfMisspelt<Reasons[number], ReasonOf<Errors<Piped>, Tag>>,
    tag: Tag,
    ...reasons: Reasons
  ): (self: Refusing<Piped, Reasons[number], ReasonOf<Errors<Piped>, Tag>>) => never
  <In, const Tag extends string, const Reasons extends Names>(
    this: IfMisspelt<Reasons[number], ReasonOf<Errors<In>, Tag>>,
    self: PolicyLike<In, unknown, unknown>,
    tag: Tag,
    ...reasons: Reasons
  ): NoInfer<Refusing<In, Reasons[number], ReasonOf<Errors<In>, Tag>>>
  <const Tag extends string, const Reasons extends Names>(
    tag: Tag,
    ...reasons: Reasons
  ): Guarding<unknown, Surely<[Tag, ...Reasons], Guard.Reasons<Tag, Reasons[number]>>>
  <In, E, R, G, const Tag extends string, const Reasons extends Names>(
    self: PolicyLike<In, E, R, G>,
    tag: Tag,
    ...reasons: Reasons
  ): Policy<In, E, R, Guard.With<G, Surely<[Tag, ...Reasons], Guard.Reasons<Tag, Reasons[number]>>>>
} = /* @__PURE__ */ combinator((self: AnySchedule, tag: string, ...reasons: Array<string>) => {
  if (typeof tag !== "string") check.refuse("whileReason tag", tag, "a string")
  checkNames("whileReason reasons", reasons)
  const fits = (error: Loose | undefined) => error?._tag === tag && reasons.includes(error.reason?._tag)
  return withGuard(self, {
    text: `while ${tag} with ${reasons.join(" or ")}`,
    accepts: (error) => fits(error as Loose) || (markOf(error) === "transient" && fits((error as Loose).cause))
  })
})
