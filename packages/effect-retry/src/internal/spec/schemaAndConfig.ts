/** Fits specs into Effect's `Schema` and `Config`. No other file here knows of either, and this one has no rules. */
import * as Config from "effect/Config"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { PolicyId } from "../contract.ts"
import type { Policy } from "../policy/types.ts"
import { decodeSpec } from "./decode.ts"
import { encodeReadable } from "./encode.ts"
import type { Defaults, Variables } from "./environment.ts"
import { decodeVariables, keysByVariable, stemOf } from "./environment.ts"
import { Problem } from "./values.ts"

// Effect's own types, not aliases: a user's declaration files could not name an alias from here.
export type { Config } from "effect/Config"
export type { Codec, SchemaError } from "effect/Schema"

const orIssue = <A>(work: () => A): Effect.Effect<A, SchemaIssue.Issue> =>
  Effect.suspend(() => {
    try {
      return Effect.succeed(work())
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      return Effect.fail(new SchemaIssue.Pointer(error.path, new SchemaIssue.InvalidValue({ message: error.message })))
    }
  })

export const orSpecError = <A>(work: () => A): Effect.Effect<A, Schema.SchemaError> =>
  Effect.mapError(orIssue(work), (issue) => new Schema.SchemaError(issue))

export const policySchema = (): Schema.Codec<Policy, unknown> =>
  Schema.Unknown.pipe(
    Schema.decodeTo(
      Schema.declare((value): value is Policy => Predicate.hasProperty(value, PolicyId), { expected: "a Policy" }),
      SchemaTransformation.transformEffect<Policy, unknown>({
        decode: (input) => orIssue(() => decodeSpec(input)),
        encode: (policy) => orIssue(() => encodeReadable(policy))
      })
    )
  )

/** Providers show the environment as a tree that branches at each underscore. */
type Tree = string | ReadonlyArray<Tree> | { readonly [key: string]: Tree }

const leaves = (name: string, tree: Tree | undefined): Array<[string, string]> => {
  if (typeof tree === "object") return Object.entries(tree).flatMap(([key, child]) => leaves(`${name}_${key}`, child))
  return tree === undefined ? [] : [[name, tree]]
}

/** The tree shows the misspelt names. The known ones are also read one by one, since `X_MAX_DELAY` hides `X_MAX` in it. */
const variablesUnder = (stem: string): Config.Config<Variables> => {
  const branch = Schema.suspend((): Schema.Codec<Tree> => tree)
  const tree: Schema.Codec<Tree> = Schema.Union([
    Schema.Record(Schema.String, branch),
    Schema.Array(branch),
    Schema.String
  ])
  const read = (name: string, config: Config.Config<Tree>) =>
    Config.map(Config.withDefault(config, undefined), (value) => leaves(name, value))
  const known = Array.from(keysByVariable(stem).keys(), (name) => read(name, Config.String(name)))
  const all = Config.all([read(stem, Config.schema(tree, stem.split("_"))), ...known])
  return Config.map(all, (found) => Object.fromEntries(found.flat()))
}

export const policyConfig = (prefix: string, defaults: Defaults): Config.Config<Policy> => {
  const stem = stemOf(prefix)
  return Config.mapEffect(variablesUnder(stem), (variables) =>
    Effect.mapError(
      orSpecError(() => decodeVariables(stem, defaults, variables)),
      (error) => new Config.ConfigError(error)
    )
  )
}
