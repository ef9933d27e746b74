import { Argument, CliError, Command } from "effect/cli"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { json, source } from "./arguments.ts"
import { explain } from "./explanation.ts"
import { given, keyWithoutFile, policyFrom, presetNamed, specFlags } from "./input.ts"
import { simulateCommand } from "./simulation/command.ts"
import { toJson } from "./text.ts"
import { toText } from "./timeline.ts"

const explainCommand = Command.make(
  "explain",
  { source: Argument.optional(source), json, flags: specFlags },
  Effect.fnUntraced(function* ({ flags, json, source }) {
    if (Option.isNone(source) && Object.keys(given(flags)).length === 0) {
      const errors = [new CliError.MissingArgument({ argument: "policy" })]
      return yield* new CliError.ShowHelp({ commandPath: ["effect-retry", "explain"], errors })
    }
    if ("key" in given(flags) && Option.exists(source, (name) => presetNamed(name) !== undefined))
      return yield* keyWithoutFile()
    const explanation = yield* explain(yield* policyFrom(Option.getOrUndefined(source), flags))
    return yield* Console.log(json ? toJson(explanation) : toText(explanation))
  })
).pipe(
  Command.withDescription(
    "Show when each attempt starts, the worst case, and warnings. Flags override the policy's keys."
  ),
  Command.withExamples([
    { command: "effect-retry explain service", description: "A preset" },
    { command: "effect-retry explain retry.yaml --max-attempts 2", description: "A file, with one key changed" },
    { command: "effect-retry explain app.yaml --key services.pay.retry", description: "A part of a larger file" },
    { command: "effect-retry explain --base 250ms --jitter full --up-to 30s", description: "Flags alone" }
  ])
)

const root = Command.make("effect-retry").pipe(
  Command.withDescription("Explain a retry policy, or simulate a retry storm"),
  Command.withSubcommands([explainCommand, simulateCommand])
)

export const run = (version: string): Effect.Effect<void, CliError.CliError, Command.Environment> =>
  Command.run(root, { version })
