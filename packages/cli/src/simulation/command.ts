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
import { given, keyWithoutFile, policyFrom, presetNamed, specFlags } from "../input.ts"
import { toJson } from "../text.ts"
import { checkSize } from "./pilot.ts"
import { progressOn } from "./progress.ts"
import type { Scenario } from "./scenarios.ts"
import { isLimit, scenarios } from "./scenarios.ts"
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

/** Flags that make a whole policy stand alone. Others change the default one. */
const defaultPolicy = (flags: SpecFlags, limited: boolean) => {
  const changes = Object.fromEntries(Object.entries(flags).filter(([, value]) => Option.isSome(value)))
  return Effect.catch(policyFrom(undefined, flags), () =>
    limited ? policyFrom("rateLimited", changes) : policyFrom(undefined, { ...DEFAULT_FLAGS, ...changes })
  )
}

const WAYS = { off: [false], on: [true], both: [false, true] } as const

const ways = (name: string, description: string) => optional(Flag.Literals(name, ["off", "on", "both"]), description)

export const simulateCommand: Command.Command<"simulate", any, {}, CliError.CliError, FileSystem.FileSystem> =
  Command.make(
    "simulate",
    {
      sources: Argument.variadic(source),
      scenario: optional(
        Flag.Literals("scenario", Object.keys(scenarios) as Array<Scenario>),
        "The trouble or the rate limit, stall by default"
      ),
      budget: ways(
        "budget",
        "Run each policy without the default budget, with it, or both ways; off for a rate limit, else both"
      ),
      throttle: ways("throttle", "The same for a throttle; both for a rate limit, else off"),
      clients: optional(
        Flag.Int("clients"),
        "Clients, each with its own budget and throttle; 10 by default, or 1 for a batch"
      ),
      rate: optional(Flag.Finite("rate"), "Calls a second from all clients, 1000 by default"),
      seconds: optional(Flag.Finite("seconds"), "How long calls arrive for, 60 by default"),
      calls: optional(Flag.Int("calls"), "Run a batch of this many calls instead; 1000 for a rate limit"),
      concurrency: optional(Flag.Int("concurrency"), "Calls of a batch at a time; 100 for a rate limit, else all"),
      hints: optional(
        Flag.Literals("hints", ["off", "on"]).pipe(Flag.map((hints) => hints === "on")),
        "Whether a rate limit sends Retry-After, on by default"
      ),
      seed: optional(Flag.Int("seed"), "1 by default"),
      json,
      svg: optional(Flag.String("svg").pipe(Flag.withMetavar("file")), "Also draw the run in this file"),
      flags: specFlags
    },
    Effect.fnUntraced(function* ({ budget, flags, json, sources, svg, throttle, ...settings }) {
      const limited = isLimit(settings.scenario)
      if (given(flags).key !== undefined && sources.every(presetNamed)) return yield* keyWithoutFile()
      const policies =
        sources.length === 0
          ? [{ name: "retries", policy: yield* defaultPolicy(flags, limited) }]
          : yield* Effect.forEach(sources, (name) =>
              Effect.map(policyFrom(name, flags), (policy) => ({ name, policy }))
            )
      const contenders = policies.flatMap(({ name, policy }) =>
        WAYS[throttle ?? (limited ? "both" : "off")].flatMap((throttled) =>
          WAYS[budget ?? (limited ? "off" : "both")].map((budgeted) => {
            const aids = [...(budgeted ? ["a budget"] : []), ...(throttled ? ["a throttle"] : [])].join(" and ")
            return {
              name: aids ? `${name} with ${aids}` : name,
              policy,
              budget: budgeted ? {} : undefined,
              throttle: throttled
            }
          })
        )
      )
      const options = { ...settings, contenders }
      const progress = progressOn(process.stderr, () => performance.now())
      const report = yield* checkSize(options).pipe(
        Effect.andThen(simulate({ ...options, onProgress: (done) => Effect.sync(() => progress.show(done)) })),
        Effect.ensuring(Effect.sync(progress.clear)),
        Effect.mapError(({ message }) => problem("simulate", message))
      )
      yield* Console.log(json ? toJson(report) : toTable(report))
      if (svg === undefined) return
      const files = yield* FileSystem.FileSystem
      yield* Effect.mapError(files.writeFileString(svg, toSvg(report)), ({ reason }) =>
        problem(svg, `cannot be written (${reason._tag})`)
      )
    })
  ).pipe(
    Command.withDescription(
      "Compare policies in a retry storm or against a rate limit. Given no policy, it uses 4 attempts from 100ms with full jitter, or rateLimited for a rate limit."
    ),
    Command.withExamples([
      { command: "effect-retry simulate --svg storm.svg", description: "A stall, with and without a budget" },
      { command: "effect-retry simulate --scenario bucket", description: "A batch, with and without a throttle" },
      {
        command: "effect-retry simulate service retry.yaml --scenario overload",
        description: "Two policies side by side"
      }
    ])
  )
