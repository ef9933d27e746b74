/** The arguments that both commands take. */
import { Argument, Flag } from "effect/cli"
import { PRESET_NAMES } from "./input.ts"

export const source: Argument.Argument<string> = Argument.String("policy").pipe(
  Argument.withDescription(`A JSON or YAML file, or a preset: ${PRESET_NAMES}`)
)

export const json: Flag.Flag<boolean> = Flag.Boolean("json").pipe(
  Flag.withDescription("Print JSON"),
  Flag.withDefault(false)
)
