/** Explains a preset, a spec file or flags. */
import { Policy } from "effect-retry"
import type { CliError } from "effect/cli"
import * as Effect from "effect/Effect"
import type * as FileSystem from "effect/FileSystem"
import { onEffect4 } from "../child/effect4.ts"
import { examine } from "../child/examine.ts"
import type { SpecFlags } from "../input.ts"
import { given, keyWithoutFile, policyFrom, presetNamed } from "../input.ts"
import { withRun } from "./entry.ts"
import { explain } from "./explanation.ts"
import { toText } from "./prose.ts"
import type { Report } from "./report.ts"

const runWith = (policy: Policy.Policy, error: unknown) =>
  Effect.promise(async () =>
    examine(policy, { runtime: onEffect4(await import("effect")), error, delaysFor: async () => Policy.delays })
  )

export const ofSpec: (
  source: string | undefined,
  flags: SpecFlags,
  error: unknown
) => Effect.Effect<Report, CliError.UserError, FileSystem.FileSystem> = Effect.fnUntraced(
  function* (source, flags, error) {
    if ("key" in given(flags) && source !== undefined && presetNamed(source)) return yield* keyWithoutFile()
    const policy = yield* policyFrom(source, flags)
    const data = withRun(yield* explain(policy), error === undefined ? {} : yield* runWith(policy, error))
    return { data, text: toText(data), policies: [{ name: source ?? "flags", faults: data.faults }] }
  }
)
