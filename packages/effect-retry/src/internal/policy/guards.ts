/** The public combinators that say which errors are worth a retry. */
import type { isTransient } from "../../isTransient.ts"
import { guardOf } from "../contract.ts"
import { after } from "../decision/pending.ts"
import type * as Decision from "../decision/plan.ts"
import { union } from "../decision/plan.ts"
import { hasTag } from "../markers.ts"
import * as check from "../validate.ts"
import { askOnce, truthOf } from "./ask.ts"
import { combinator } from "./combinator.ts"
import { modify } from "./schedule.ts"
import type { AnySchedule, Guard, Policy, PolicyLike } from "./types.ts"

type Guarding<In, Added> = <In2, E, R, G>(
  self: PolicyLike<In2, E, R, G>
) => Policy<In & In2, E, R, Guard.With<G, Added>>

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? never : true) : never

/** An argument of type `"A" | "B"` is only one of them, so neither is sure to be retried. */
type Tagging<Tags extends ReadonlyArray<string>> = [{ [N in keyof Tags]: IsUnion<Tags[N]> }[number]] extends [never]
  ? Guard.Tags<Tags[number]>
  : Guard.And<Guard.Tags<Tags[number]>, unknown>

const withGuard = (self: AnySchedule, guard: Decision.Guard) =>
  modify(self, ({ guards }) => ({ guards: union(guards, [guard]) }))

/** A guard that accepts the errors for which the predicate gives `wanted`. */
export const guardFrom = (argument: string, predicate: (error: any) => unknown, wanted: boolean): Decision.Guard => {
  const name = check.func(argument, predicate).name || "a predicate"
  const read = (result: unknown) => truthOf(argument, result)
  const isWanted = (reply: boolean) => reply === wanted
  return (
    (wanted && guardOf(predicate)) || {
      text: `${wanted ? "while" : "until"} ${name}`,
      accepts: (_, failure) => after(askOnce(failure, predicate, read), isWanted)
    }
  )
}

/**
 * Retries only the errors that the predicate, refinement or `Classifier` accepts. Any other ends the run as `"Fatal"`.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { isTransient, Policy } from "effect-retry"
 *
 * const policy = Policy.constant("1 second").pipe(Policy.whileInput(isTransient))
 * const program = Effect.retryOrElse(Effect.fail("denied"), policy, (_, status) => Effect.succeed(status.reason))
 *
 * console.log(await Effect.runPromise(program)) // => Fatal
 * ```
 */
export const whileInput: {
  (predicate: typeof isTransient): Guarding<unknown, Guard.Transient>
  <In, T extends In>(refinement: (error: In) => error is T): Guarding<In, Guard.Only<T>>
  <In>(predicate: (error: In) => boolean): Guarding<In, unknown>
  <In, E, R, G>(
    self: PolicyLike<In, E, R, G>,
    predicate: typeof isTransient
  ): Policy<In, E, R, Guard.With<G, Guard.Transient>>
  <In, E, R, G, In2, T extends In2>(
    self: PolicyLike<In, E, R, G>,
    refinement: (error: In2) => error is T
  ): Policy<In & In2, E, R, Guard.With<G, Guard.Only<T>>>
  <In, E, R, G, In2 = In>(
    self: PolicyLike<In, E, R, G>,
    predicate: (error: In2) => boolean
  ): Policy<In & In2, E, R, Guard.With<G, unknown>>
} = /* @__PURE__ */ combinator((self: AnySchedule, predicate: (error: unknown) => boolean) =>
  withGuard(self, guardFrom("whileInput predicate", predicate, true))
)

/** Retries every error but those that the predicate accepts. */
export const untilInput: {
  <In, T extends In>(refinement: (error: In) => error is T): Guarding<In, Guard.Except<T>>
  <In>(predicate: (error: In) => boolean): Guarding<In, unknown>
  <In, E, R, G, In2, T extends In2>(
    self: PolicyLike<In, E, R, G>,
    refinement: (error: In2) => error is T
  ): Policy<In & In2, E, R, Guard.With<G, Guard.Except<T>>>
  <In, E, R, G, In2 = In>(
    self: PolicyLike<In, E, R, G>,
    predicate: (error: In2) => boolean
  ): Policy<In & In2, E, R, Guard.With<G, unknown>>
} = /* @__PURE__ */ combinator((self: AnySchedule, predicate: (error: unknown) => boolean) =>
  withGuard(self, guardFrom("untilInput predicate", predicate, false))
)

/** Retries only errors with one of these `_tag`s, also when a `TransientError` wraps them. */
export const whileTag: {
  <const Tags extends readonly [string, ...Array<string>]>(...tags: Tags): Guarding<unknown, Tagging<Tags>>
  <In, E, R, G, const Tags extends readonly [string, ...Array<string>]>(
    self: PolicyLike<In, E, R, G>,
    ...tags: Tags
  ): Policy<In, E, R, Guard.With<G, Tagging<Tags>>>
} = /* @__PURE__ */ combinator((self: AnySchedule, ...tags: Array<string>) => {
  if (tags.length === 0 || tags.some((tag) => typeof tag !== "string")) {
    check.refuse("whileTag tags", tags, "one or more strings")
  }
  const accepts = (error: unknown) => tags.some((tag) => hasTag(error, tag))
  return withGuard(self, { text: `while ${tags.join(" or ")}`, accepts, data: tags })
})
