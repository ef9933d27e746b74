import type { CliError } from "effect/cli"
import { Command } from "effect/cli"
import type * as Effect from "effect/Effect"
import { explainCommand } from "./explain/command.ts"
import { simulateCommand } from "./simulation/command.ts"

const root = Command.make("effect-retry").pipe(
  Command.withDescription("Explain a retry policy, or simulate a retry storm"),
  Command.withSubcommands([explainCommand, simulateCommand])
)

export const run = (version: string): Effect.Effect<void, CliError.CliError, Command.Environment> =>
  Command.run(root, { version })
