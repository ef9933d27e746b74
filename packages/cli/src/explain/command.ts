import { Argument, CliError, Command, Flag } from "effect/cli"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { json } from "../arguments.ts"
import { problem } from "../file.ts"
import type { SpecFlags } from "../input.ts"
import { given, PRESET_NAMES, specFlags } from "../input.ts"
import { MODULE_FILE } from "../module/sources.ts"
import { printable, toJson } from "../text.ts"
import { checkFailures } from "./faults.ts"
import { ofModule } from "./ofModule.ts"
import { ofSpec } from "./ofSpec.ts"

const parameters = {
  source: Argument.String("policy").pipe(
    Argument.withDescription(
      `A TypeScript or JavaScript module, which is run; a JSON or YAML file; or a preset: ${PRESET_NAMES}`
    ),
    Argument.optional
  ),
  json,
  check: Flag.Boolean("check").pipe(
    Flag.withDescription("Exit with 1 if a policy has no end or no cap, or cannot be checked"),
    Flag.withDefault(false)
  ),
  allow: Flag.String("allow").pipe(
    Flag.withDescription("A policy that --check lets pass, by name. If it has no end, it still needs a cap"),
    Flag.atLeast(0)
  ),
  error: Flag.String("error").pipe(
    Flag.withDescription("The error that every attempt fails with, as JSON, for guards that read it"),
    Flag.mapTryCatch(
      (text): unknown => JSON.parse(text),
      () => `JSON, such as '{"_tag":"Busy"}'`
    ),
    Flag.optional
  ),
  flags: specFlags
}

const reportOn = (source: string | undefined, flags: SpecFlags, error: unknown) => {
  if (source === undefined || !MODULE_FILE.test(source)) return ofSpec(source, flags, error)
  const { key, ...changes } = given(flags)
  return Object.keys(changes).length === 0
    ? ofModule(source, key, error)
    : Effect.fail(
        problem(source, `flags change a preset or a spec file, and not a module (${Object.keys(changes).join(", ")})`)
      )
}

export const explainCommand = Command.make(
  "explain",
  parameters,
  Effect.fnUntraced(function* ({ allow, check, error, flags, json, source }) {
    if (Option.isNone(source) && Object.keys(given(flags)).length === 0) {
      const errors = [new CliError.MissingArgument({ argument: "policy" })]
      return yield* new CliError.ShowHelp({ commandPath: ["effect-retry", "explain"], errors })
    }
    if (allow.length > 0 && !check) return yield* problem("--allow", "it has no effect without --check")
    const report = yield* reportOn(Option.getOrUndefined(source), flags, Option.getOrUndefined(error))
    yield* Console.log(json ? toJson(report.data) : report.text)
    const failures = check ? checkFailures(report.policies, allow) : []
    const userMessage = failures.map(printable).join("\n  ")
    return yield* failures.length > 0 ? new CliError.UserError({ cause: failures, userMessage }) : Effect.void
  })
).pipe(
  Command.withDescription(
    "Show when each attempt starts, the worst case, and warnings. Flags override the policy's keys."
  ),
  Command.withExamples([
    { command: "effect-retry explain policies.ts", description: "Every schedule that a module exports. It is run" },
    { command: "effect-retry explain policies.ts --check --allow reconnect", description: "A check for CI" },
    { command: "effect-retry explain service", description: "A preset" },
    { command: "effect-retry explain retry.yaml --max-attempts 2", description: "A file, with one key changed" },
    { command: "effect-retry explain app.yaml --key services.pay.retry", description: "A part of a larger file" },
    { command: "effect-retry explain --base 250ms --jitter full --up-to 30s", description: "Flags alone" }
  ])
)
