/** The checkout's logic, apart from HTTP so that it can be tested on a `TestClock`. */
import { Data, Effect } from "effect"
import { Retry } from "effect-retry"
import type { Policy } from "effect-retry"

export class Declined extends Data.TaggedError("Declined") {}

export class GatewayError extends Data.TaggedError("GatewayError")<{ readonly cause: unknown }> {}

/** Charges through a gateway, and says what to tell the customer. */
export const charge = (
  gateway: Effect.Effect<unknown, Declined | GatewayError>,
  policy: Policy.Policy
): Effect.Effect<"paid" | "declined" | "try later" | "failed"> =>
  Retry.run(gateway, policy, { attemptTimeout: "2 seconds" }).pipe(
    Effect.as("paid" as const),
    Effect.catchTags({
      Declined: () => Effect.succeed("declined" as const),
      GatewayError: () => Effect.succeed("failed" as const),
      RetryExhausted: () => Effect.succeed("try later" as const)
    })
  )
