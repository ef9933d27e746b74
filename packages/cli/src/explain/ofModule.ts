/** Explains every schedule that a module exports. */
import type { CliError } from "effect/cli"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import { problem } from "../file.ts"
import { bundle } from "../module/bundle.ts"
import { supervise } from "../module/supervise.ts"
import { printable } from "../text.ts"
import { entryFor } from "./entry.ts"
import { toText } from "./prose.ts"
import type { Report } from "./report.ts"

export const ofModule: (
  path: string,
  key: string | undefined,
  error: unknown
) => Effect.Effect<Report, CliError.UserError> = Effect.fnUntraced(function* (path, key, error) {
  const bundled = yield* bundle(path)
  yield* Console.error(printable(`Running ${path}, and the schedules that it exports.`))
  const { allNames, notRun, schedules } = yield* supervise(path, { ...bundled, error, key })
  const others =
    notRun.length > 0 ? [`Functions and Effects are not run, so these are left out: ${notRun.join(", ")}`] : []
  if (allNames.length === 0) {
    const why = bundled.effects.length === 0 ? ["It imports no Effect that is installed"] : others
    return yield* problem(path, ["it exports no schedule", ...why].join(". "))
  }
  if (schedules.length === 0)
    return yield* problem(path, `there is no schedule at --key ${key}. The names are ${allNames.join(", ")}`)
  const policies = yield* Effect.forEach(schedules, ({ name, ...finding }) =>
    Effect.map(entryFor(finding, error !== undefined), (entry) => ({ name, ...entry }))
  )
  const sections = policies.map((policy) => `${printable(policy.name)}: ${toText(policy)}`)
  return { data: { policies, notRun }, text: [...sections, ...others.map(printable)].join("\n\n\n"), policies }
})
