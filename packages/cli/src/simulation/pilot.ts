/** Refuses a storm that would take minutes, from a small trial of it. A storm's capacities follow its rate, so it scales. */
import * as Effect from "effect/Effect"
import { isLimit } from "./scenarios.ts"
import type { Options } from "./settings.ts"
import { problemIn, settingsOf, SimulationError } from "./settings.ts"
import { MOST_ATTEMPTS } from "./simulate.ts"
import { TooLarge, trial } from "./trial.ts"

const PILOT_CALLS = 300
/** Those who have not chosen a size expect an answer in seconds. */
const MOST_UNASKED = 1_000_000

export const checkSize = (options: Options): Effect.Effect<void, SimulationError> => {
  const settings = settingsOf(options)
  const { batch, clients, rate, scenario, seconds } = settings
  const scale = PILOT_CALLS / (rate * seconds)
  if (problemIn(options) || batch || isLimit(scenario) || scale >= 1) return Effect.void
  const most = (options.rate ?? options.seconds) === undefined ? MOST_UNASKED : MOST_ATTEMPTS
  const small = { ...settings, rate: rate * scale, clients: Math.ceil(clients * scale) }
  return Effect.forEach(
    options.contenders,
    (contender) =>
      Effect.mapError(
        trial(small, contender, most * scale, () => Effect.void),
        (error) =>
          error instanceof TooLarge
            ? new SimulationError({
                message: `"${contender.name}" would make more than ${most.toLocaleString("en")} attempts. Limit it with --max-attempts or --up-to, or make fewer calls, as with --rate ${+(rate / 20).toPrecision(2)}`
              })
            : error
      ),
    { discard: true }
  )
}
