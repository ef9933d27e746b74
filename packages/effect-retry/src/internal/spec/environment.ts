/** A spec's keys as configuration: `maxAttempts` under `PAY_RETRY` is `PAY_RETRY_MAX_ATTEMPTS`. */
import * as Config from "effect/Config"
import * as Schema from "effect/Schema"
import { curveNamed } from "./decode.ts"
import { ALL_CURVE_KEYS, CURVE_KEYS, specKeys } from "./keys.ts"
import { nameFor } from "./spelling.ts"

type Fields = Readonly<Record<string, unknown>>

export const variableFor = (name: string, key: string): string =>
  `${name}_${key.replace(/[A-Z]/g, "_$&").toUpperCase()}`

type Tree = string | ReadonlyArray<Tree> | { readonly [key: string]: Tree }

const namesIn = (name: string, tree: Tree | undefined): Array<string> =>
  typeof tree === "object"
    ? Object.entries(tree).flatMap(([key, child]) => namesIn(`${name}_${key}`, child))
    : tree === undefined
      ? []
      : [name]

/** The values that are set, and the names under the prefix that are no key's. */
export const variables = (name: string): Config.Config<{ readonly set: Fields; readonly unknown: Array<string> }> => {
  const keys = specKeys()
  // Providers show the environment as a tree that branches at each underscore.
  const branch = Schema.suspend((): Schema.Codec<Tree> => tree)
  const tree: Schema.Codec<Tree> = Schema.Union([
    Schema.Record(Schema.String, branch),
    Schema.Array(branch),
    Schema.String
  ])
  return Config.all([
    Config.all(keys.map((key) => Config.withDefault(Config.String(variableFor(name, key)), undefined))),
    Config.withDefault(Config.schema(tree, name.split("_")), undefined)
  ]).pipe(
    Config.map(([values, all]) => ({
      set: Object.fromEntries(
        keys.map((key, index) => [key, values[index]]).filter(([, value]) => value !== undefined)
      ),
      unknown: namesIn(name, all).filter((found) => !keys.some((key) => variableFor(name, key) === found))
    }))
  )
}

/** Another curve has no use for some of the default curve's keys. */
export const override = (defaults: Fields, set: Fields): Fields => {
  const curve = curveNamed(set.backoff)
  const kept: ReadonlyArray<string> = curve ? CURVE_KEYS[curve] : ALL_CURVE_KEYS
  const dropped = [...Object.keys(set), ...ALL_CURVE_KEYS.filter((key) => !kept.includes(key))]
  const inherited = Object.entries(defaults).filter(([key]) => !nameFor(key, dropped))
  return { ...Object.fromEntries(inherited), ...set }
}
