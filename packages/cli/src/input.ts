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
import * as Result from "effect/Result"
import { problem, readDocuments } from "./file.ts"
import { pick } from "./keyPath.ts"
import { MODULE_FILE } from "./module/sources.ts"

const kebab = (key: string): string => key.replace(/[A-Z]/g, "-$&").toLowerCase()

const keys = Object.entries(PolicySpec.jsonSchema.properties as Record<string, { readonly description?: string }>)

const textFlag = (name: string, description: string) =>
  Flag.String(name).pipe(Flag.withDescription(description), Flag.optional)

/** A flag for each key of a spec, and `--key`, which says where in a file the spec is. */
export const specFlags: Record<string, Flag.Flag<Option.Option<string>>> = {
  key: textFlag("key", "Where the policy is in a larger file, such as services.pay.retry"),
  ...Object.fromEntries(
    keys.flatMap(([key, { description }]) => (description ? [[key, textFlag(kebab(key), description)]] : []))
  )
}

export type SpecFlags = Readonly<Record<string, Option.Option<string>>>

export const given = (flags: SpecFlags): Record<string, string> =>
  Object.fromEntries(
    Object.entries(flags).flatMap(([key, value]) => (Option.isSome(value) ? [[key, value.value]] : []))
  )

export const PRESET_NAMES: string = Object.keys(Presets).join(", ")

const USE_KEY = "To pick a policy out of a larger file, use --key"

export const presetNamed = (source: string): Policy.Policy | undefined => {
  const plain = source.trim().toLowerCase().replace(/[-_]/g, "")
  return Object.entries(Presets).find(([name]) => name.toLowerCase() === plain)?.[1]
}

export const keyWithoutFile = (): CliError.UserError =>
  problem("--key", "it picks a policy out of a file, and no file is given")

/** A preset pays no heed to `key`, so that it can be compared with a policy in a file. */
const specNamed = Effect.fnUntraced(function* (source: string | undefined, key: string | undefined) {
  if (source === undefined) return key === undefined ? {} : yield* keyWithoutFile()
  const preset = presetNamed(source)
  if (preset) return yield* Effect.orDie(PolicySpec.encode(preset))
  if (MODULE_FILE.test(source))
    return yield* problem(source, "only explain takes a module. Give a preset or a spec file")
  const exists = yield* Effect.orElseSucceed((yield* FileSystem.FileSystem).exists(source), () => true)
  if (!exists) return yield* problem(source, `there is no such file, and the presets are ${PRESET_NAMES}`)
  const documents = yield* readDocuments(source)
  if (key === undefined) {
    return documents.length === 1
      ? documents[0]
      : yield* problem(source, `there are ${documents.length} documents. ${USE_KEY}`)
  }
  const picked = pick(documents, key)
  return Result.isSuccess(picked) ? picked.success : yield* problem(source, picked.failure)
})

const variable = (key: string): string => `FLAG_${kebab(key).replaceAll("-", "_").toUpperCase()}`

/** The policy of a preset or a file, with the flags' keys put over it just as the environment's would be. */
export const policyFrom: (
  source: string | undefined,
  flags: SpecFlags
) => Effect.Effect<Policy.Policy, CliError.UserError, FileSystem.FileSystem> = Effect.fnUntraced(
  function* (source, flags) {
    const { key, ...changes } = given(flags)
    const spec: unknown = yield* specNamed(source, key)
    const overrides = Object.fromEntries(Object.entries(changes).map(([name, value]) => [variable(name), value]))
    const decoded =
      Predicate.isObject(spec) && Object.keys(overrides).length > 0
        ? PolicySpec.config("FLAG", spec)
            .parse(ConfigProvider.fromEnv({ env: overrides, preserveEmptyStrings: true }))
            .pipe(Effect.mapError(({ cause }) => cause.message))
        : Effect.mapError(PolicySpec.decode(spec), ({ message }) => message)
    return yield* Effect.mapError(decoded, (message) => {
      const [place = "", name] = /\n\s*at \["FLAG_(\w+)"\].*$/.exec(message) ?? []
      if (name) return problem(`--${name.toLowerCase().replaceAll("_", "-")}`, message.replace(place, ""))
      const why = message.replace(/\n\s*at \["FLAG"\]$|\["FLAG"\]/, "")
      const isForeign = key === undefined && /^Unknown key .*: the keys are .*\n\s*at \["[^"]*"\]$/.test(why)
      const where = key === undefined || presetNamed(source!) ? (source ?? "flags") : `${source}, in ${key}`
      return problem(where, isForeign ? `${why}. ${USE_KEY}` : why)
    })
  }
)
