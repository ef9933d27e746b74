/**
 * Inside a span, Effect 3 fails with a Proxy of the error, which remembers the span. Decisions compare errors by
 * identity, so they get the original. When they fail with it again, the Proxy is put back, and its trace with it.
 */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"

/** The Proxy that each fiber caught last. */
const caught = /* @__PURE__ */ new WeakMap<object, unknown>()

/** An error whose traps throw is no Proxy of Effect's. */
export const original = <E>(error: E): E => {
  try {
    return Cause.originalError(error)
  } catch {
    return error
  }
}

export const withOriginal = <E, A, E2, R>(
  error: E,
  use: (error: E) => Effect.Effect<A, E2, R>
): Effect.Effect<A, E2, R> => {
  const bare = original(error)
  if (Object.is(bare, error)) return use(error)
  return Effect.withFiberRuntime((fiber) => {
    caught.set(fiber, error)
    return use(bare)
  })
}

export const failAgain = <E>(error: E): Effect.Effect<never, E> =>
  Effect.withFiberRuntime((fiber) => {
    const proxy = caught.get(fiber) as E
    return Effect.fail(proxy && original(proxy) === error ? proxy : error)
  })
