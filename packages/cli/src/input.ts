/** A policy from a preset, a file or flags. Both commands take the same. */
import type { Policy } from "effect-retry"
import { PolicySpec, Presets } from "effect-retry"
import type { CliError } from "effect/cli"
import { Flag } from "effect/cli"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as FileSystem from "effect/FileSystem"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import { problem, readSpec } from "./file.ts"

const kebab = (key: string): string => key.replace(/[A-Z]/g, "-$&").toLowerCase()

const keys = Object.entries(PolicySpec.jsonSchema.properties as Record<string, { readonly description?: string }>)

/** A flag for each key of a spec. */
export const specFlags: Record<string, Flag.Flag<Option.Option<string>>> = Object.fromEntries(
  keys.flatMap(([key, { description }]) =>
    description ? [[key, Flag.String(kebab(key)).pipe(Flag.withDescription(description), Flag.optional)]] : []
  )
)

export type SpecFlags = Readonly<Record<string, Option.Option<string>>>

export const given = (flags: SpecFlags): Record<string, string> =>
  Object.fromEntries(
    Object.entries(flags).flatMap(([key, value]) => (Option.isSome(value) ? [[key, value.value]] : []))
  )

export const PRESET_NAMES: string = Object.keys(Presets).join(", ")

const specNamed = Effect.fnUntraced(function* (source: string) {
  const plain = source.trim().toLowerCase().replace(/[-_]/g, "")
  const preset = Object.entries(Presets).find(([name]) => name.toLowerCase() === plain)?.[1]
  if (preset) return yield* Effect.orDie(PolicySpec.encode(preset))
  const exists = yield* Effect.orElseSucceed((yield* FileSystem.FileSystem).exists(source), () => true)
  return yield* exists
    ? readSpec(source)
    : problem(source, `there is no such file, and the presets are ${PRESET_NAMES}`)
})

const variable = (key: string): string => `FLAG_${kebab(key).replaceAll("-", "_").toUpperCase()}`

/** The policy of a preset or a file, with the flags' keys put over it just as the environment's would be. */
export const policyFrom: (
  source: string | undefined,
  flags: SpecFlags
) => Effect.Effect<Policy.Policy, CliError.UserError, FileSystem.FileSystem> = Effect.fnUntraced(
  function* (source, flags) {
    const spec: unknown = source === undefined ? {} : yield* specNamed(source)
    const overrides = Object.fromEntries(Object.entries(given(flags)).map(([key, value]) => [variable(key), value]))
    const decoded =
      Predicate.isObject(spec) && Object.keys(overrides).length > 0
        ? PolicySpec.config("FLAG", spec)
            .parse(ConfigProvider.fromEnv({ env: overrides, preserveEmptyStrings: true }))
            .pipe(Effect.mapError(({ cause }) => cause.message))
        : Effect.mapError(PolicySpec.decode(spec), ({ message }) => message)
    return yield* Effect.mapError(decoded, (message) => {
      const [place = "", name] = /\n\s*at \["FLAG_(\w+)"\].*$/.exec(message) ?? []
      return name
        ? problem(`--${name.toLowerCase().replaceAll("_", "-")}`, message.replace(place, ""))
        : problem(source ?? "flags", message.replace(/\n\s*at \["FLAG"\]$|\["FLAG"\]/, ""))
    })
  }
)
