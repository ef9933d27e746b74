/** What `explain` says of a schedule, without the process that a module is run in. */
import * as Four from "effect"
import { Policy } from "effect-retry"
import { onEffect4 } from "../../src/child/effect4.ts"
import type { Options } from "../../src/child/examine.ts"
import { examine } from "../../src/child/examine.ts"
import { entryFor } from "../../src/explain/entry.ts"
import { toText } from "../../src/explain/prose.ts"

const usual: Options = { runtime: onEffect4(Four), error: undefined, delaysFor: async () => Policy.delays }

export const explained = async (schedule: object, options: Partial<Options> = {}) => {
  const entry = Four.Effect.runSync(
    entryFor(await examine(schedule, { ...usual, ...options }), options.error !== undefined)
  )
  return {
    ...entry,
    text: toText(entry),
    seen: "seen" in entry ? entry.seen : undefined,
    starts: "attempts" in entry ? entry.attempts.map(({ latestMs }) => latestMs) : [],
    /** The words before the colon of each warning. */
    titles: entry.warnings.map((warning) => warning.split(":")[0])
  }
}
