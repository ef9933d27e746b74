/** The shared search, which here also sees through what Effect 3 wraps errors in, and knows their counterparts. */
import * as Cause from "effect/Cause"
import { counterpartOf } from "../../bridge/counterparts.ts"
import { original } from "../../bridge/proxies.ts"
import { search as searchPlain } from "./search.shared.ts"

export * from "./search.shared.ts"

/** `Runtime.FiberFailureCauseId`, without the runtime. */
const FailureCause = /* @__PURE__ */ Symbol.for("effect/Runtime/FiberFailure/Cause")

export const search = <A>(error: unknown, look: (error: unknown) => A | undefined): Array<A> =>
  searchPlain(error, (part): Array<A> | undefined => {
    // `runPromise` rejects with a `FiberFailure`, where Effect 4 rejects with the error itself.
    const cause = (part as { [FailureCause]?: Cause.Cause<unknown> } | null | undefined)?.[FailureCause]
    if (cause) return search(Cause.squash(cause), look)
    let found = look(original(part))
    const counterpart = found === undefined && counterpartOf(part)
    if (counterpart) found = look(counterpart)
    return found === undefined ? undefined : [found]
  }).flat()
