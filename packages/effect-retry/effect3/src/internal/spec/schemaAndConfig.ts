/** Fits specs into Effect 3's `Schema` and `Config`. */
import * as Config from "effect/Config"
import * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as ParseResult from "effect/ParseResult"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { PolicyId } from "../contract.ts"
import type { Policy } from "../policy/types.ts"
import { decodeSpec } from "./decode.ts"
import { encodeReadable } from "./encode.ts"
import type { Defaults, Variables } from "./environment.ts"
import { decodeVariables, keysByVariable, stemOf } from "./environment.ts"
import { Problem } from "./values.ts"

export type { Config } from "effect/Config"
export type { ParseError as SchemaError } from "effect/ParseResult"
export type { Schema as Codec } from "effect/Schema"

const orProblem = <A>(work: () => A): Either.Either<A, Problem> => {
  try {
    return Either.right(work())
  } catch (error) {
    if (!(error instanceof Problem)) throw error
    return Either.left(error)
  }
}

const issueOf = ({ message, path: [first, ...rest] }: Problem): ParseResult.ParseIssue => {
  const issue = new ParseResult.Type(Schema.Unknown.ast, undefined, message)
  return first === undefined ? issue : new ParseResult.Pointer([first, ...rest], undefined, issue)
}

/** Worded as on Effect 4, so that one file gives one message. */
const errorOf = (problem: Problem): ParseResult.ParseError => {
  const place = problem.path.map((step) => `[${JSON.stringify(step)}]`).join("")
  const value = place ? `${problem.message}\n  at ${place}` : problem.message
  return Object.defineProperty(ParseResult.parseError(issueOf(problem)), "message", { value })
}

const orIssue = <A>(work: () => A) => Either.mapLeft(orProblem(work), issueOf)

export const orSpecError = <A>(work: () => A): Effect.Effect<A, ParseResult.ParseError> =>
  Effect.suspend(() => Either.mapLeft(orProblem(work), errorOf))

export const policySchema = (): Schema.Schema<Policy, unknown> =>
  Schema.transformOrFail(
    Schema.Unknown,
    Schema.declare((value): value is Policy => Predicate.hasProperty(value, PolicyId), { title: "a Policy" }),
    {
      decode: (input) => orIssue(() => decodeSpec(input)),
      encode: (policy) => orIssue(() => encodeReadable(policy))
    }
  )

type Found = Config.Config<Array<[name: string, value: string]>>

/** The variable at this place, unless it is empty, as a deployment's template leaves one that has no value. */
const valueAt = (place: Config.Config<string>, name: string): Found =>
  Config.map(Config.option(place), (value) => (Option.isSome(value) && value.value ? [[name, value.value]] : []))

/** The variables at and under a place, by the rest of their names. The environment branches at each underscore. */
const tree = (): Found =>
  Config.zipWith(valueAt(Config.string(), ""), Config.hashMap(Config.suspend(tree)), (own, branches) => [
    ...own,
    ...Array.from(branches).flatMap(([key, found]) =>
      found.map(([rest, value]): [string, string] => [`_${key}${rest}`, value])
    )
  ])

/** The tree shows the misspelt names. The known ones are also read whole, for providers that do not branch there. */
const variablesUnder = (stem: string): Config.Config<Variables> => {
  const under = stem.split("_").reduceRight((config, name) => Config.nested(config, name), tree())
  const listed = Config.map(under, (found) => found.map(([rest, value]): [string, string] => [stem + rest, value]))
  const known = Array.from(keysByVariable(stem).keys(), (name) => valueAt(Config.string(name), name))
  return Config.map(Config.all([Config.withDefault(listed, []), ...known]), (found) => Object.fromEntries(found.flat()))
}

export const policyConfig = (prefix: string, defaults: Defaults): Config.Config<Policy> => {
  const stem = stemOf(prefix)
  return Config.mapOrFail(variablesUnder(stem), (variables) =>
    Either.mapLeft(
      orProblem(() => decodeVariables(stem, defaults, variables)),
      ({ message, path }) => ConfigError.InvalidData(path.map(String), message)
    )
  )
}
