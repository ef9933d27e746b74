/** `effect-retry simulate`. */
import type { CliError } from "effect/cli"
import { Argument, Command, Flag } from "effect/cli"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as FileSystem from "effect/FileSystem"
import * as Option from "effect/Option"
import { json, source } from "../arguments.ts"
import { problem } from "../file.ts"
import type { SpecFlags } from "../input.ts"
import { given, policyFrom, specFlags } from "../input.ts"
import type { Scenario } from "./scenarios.ts"
import { scenarios } from "./scenarios.ts"
import { simulate } from "./simulate.ts"
import { toSvg } from "./svg.ts"
import { toTable } from "./table.ts"

const optional = <A>(flag: Flag.Flag<A>, description: string) =>
  flag.pipe(Flag.withDescription(description), Flag.optional, Flag.map(Option.getOrUndefined))

const DEFAULT_FLAGS: SpecFlags = {
  base: Option.some("100ms"),
  jitter: Option.some("full"),
  maxAttempts: Option.some("4")
}

const showProgress = (text: string) =>
  Effect.sync(() => {
    if (process.stderr.isTTY) process.stderr.write(`\r${text.padEnd(16)}\r`)
  })

export const simulateCommand: Command.Command<"simulate", any, {}, CliError.CliError, FileSystem.FileSystem> =
  Command.make(
    "simulate",
    {
      sources: Argument.variadic(source),
      scenario: optional(
        Flag.Literals("scenario", Object.keys(scenarios) as Array<Scenario>),
        "The trouble, stall by default"
      ),
      budget: Flag.Literals("budget", ["off", "on", "both"]).pipe(
        Flag.withDescription("Run each policy without the default budget, with it, or both ways"),
        Flag.withDefault("both")
      ),
      clients: optional(Flag.Int("clients"), "Clients, each with its own budget; 10 by default"),
      rate: optional(Flag.Finite("rate"), "Calls a second from all clients, 1000 by default"),
      seconds: optional(Flag.Finite("seconds"), "How long calls arrive for, 60 by default"),
      seed: optional(Flag.Int("seed"), "1 by default"),
      json,
      svg: optional(
        Flag.String("svg").pipe(Flag.withMetavar("file")),
        "Also draw load and success over time in this file"
      ),
      flags: specFlags
    },
    Effect.fnUntraced(function* ({ budget, flags, json, sources, svg, ...settings }) {
      const policies = yield* Effect.forEach(sources.length > 0 ? sources : [undefined], (name) =>
        Effect.map(
          policyFrom(name, name === undefined && Object.keys(given(flags)).length === 0 ? DEFAULT_FLAGS : flags),
          (policy) => ({ name: name ?? "retries", policy })
        )
      )
      const contenders = policies.flatMap((plain) => [
        ...(budget === "on" ? [] : [plain]),
        ...(budget === "off" ? [] : [{ ...plain, name: `${plain.name} with a budget`, budget: {} }])
      ])
      const report = yield* simulate({
        ...settings,
        contenders,
        onProgress: (done) => showProgress(`Simulating ${Math.floor(done * 100)}%`)
      }).pipe(
        Effect.ensuring(showProgress("")),
        Effect.mapError(({ message }) => problem("simulate", message))
      )
      yield* Console.log(json ? JSON.stringify(report, null, 2) : toTable(report))
      if (svg === undefined) return
      const files = yield* FileSystem.FileSystem
      yield* Effect.mapError(files.writeFileString(svg, toSvg(report)), ({ reason }) =>
        problem(svg, `cannot be written (${reason._tag})`)
      )
    })
  ).pipe(
    Command.withDescription(
      "Compare policies in a retry storm. Given no policy, it uses 4 attempts from 100ms with full jitter."
    ),
    Command.withExamples([
      { command: "effect-retry simulate --svg storm.svg", description: "A stall, with and without a budget" },
      {
        command: "effect-retry simulate service retry.yaml --scenario overload",
        description: "Two policies side by side"
      }
    ])
  )
