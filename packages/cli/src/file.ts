/** Reads a spec file, however an editor saved it. */
import { CliError } from "effect/cli"
import * as Effect from "effect/Effect"
import * as Jsonc from "effect/encoding/Jsonc"
import * as Yaml from "effect/encoding/Yaml"
import * as FileSystem from "effect/FileSystem"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Stream from "effect/Stream"
import { printable } from "./text.ts"

const MOST_BYTES = 256 * 1024

export const problem = (source: string, message: string): CliError.UserError =>
  new CliError.UserError({ cause: message, userMessage: printable(`${source}: ${message.replace(/\n\s*/g, " ")}`) })

/** A spec begins with an ASCII character, so UTF-16 without a byte-order mark shows itself by a zero byte. */
export const encodingOf = ([first, second]: Uint8Array): string => {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le"
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8"
}

const JSON_TOKEN = /("(?:[^"\\]|\\.)*")|\/\/[^\r\n]*|\/\*[^]*?\*\/|[{}:]/g

/** JSON lets a repeated key replace the first without an error. The text is parsed already, so its tokens are sound. */
const repeatedKey = (json: string): string | undefined => {
  const open: Array<Set<string>> = []
  let key = '""'
  for (const { 0: token, 1: text, index } of json.matchAll(JSON_TOKEN)) {
    if (text !== undefined) key = text
    else if (token === "{") open.push(new Set())
    else if (token === "}") open.pop()
    else if (token === ":") {
      if (open.at(-1)!.has(JSON.parse(key)))
        return `Duplicate key ${key} at line ${json.slice(0, index).split("\n").length}`
      open.at(-1)!.add(JSON.parse(key))
    }
  }
  return undefined
}

const TOML_LINE = /^[ \t]*[\w.-]+[ \t]*=/m

/** The parsers give a place and little more. These are looked for only in a file that they have refused. */
const LIKELY_CAUSES: ReadonlyArray<{ readonly sign: RegExp; readonly advice: string; readonly onlyJson?: true }> = [
  { sign: /^\s*```/, advice: "Remove the Markdown fence (```) around the text" },
  { sign: /\u00a0/, advice: "The file has a no-break space, where a plain one may be meant" },
  { sign: /,\s*[}\]]/, advice: "JSON allows no comma before a closing bracket", onlyJson: true },
  {
    sign: /:\s*-?(NaN|Infinity)\b/,
    advice: 'JSON has no NaN or Infinity. For no limit, write "unlimited"',
    onlyJson: true
  }
]

const adviceFor = (text: string, isJson: boolean): Array<string> =>
  LIKELY_CAUSES.filter(({ onlyJson, sign }) => (isJson || !onlyJson) && sign.test(text)).map(({ advice }) => advice)

const parse = (text: string, isJson: boolean): Result.Result<Array<unknown>, { readonly message: string }> =>
  isJson
    ? Result.flatMap(Jsonc.parse(text), (document) => {
        const message = repeatedKey(text)
        return message === undefined ? Result.succeed([document]) : Result.fail({ message })
      })
    : Yaml.parseAll(text)

/** The documents in a file, without the empty ones that a stray `---` makes. */
export const readDocuments: (path: string) => Effect.Effect<Array<unknown>, CliError.UserError, FileSystem.FileSystem> =
  Effect.fnUntraced(function* (path) {
    const files = yield* FileSystem.FileSystem
    const chunks = yield* Stream.runCollect(files.stream(path, { bytesToRead: MOST_BYTES + 1 })).pipe(
      Effect.mapError((error) =>
        problem(path, `cannot be read (${error.cause instanceof Error ? error.cause.message : error.message})`)
      )
    )
    const bytes = Buffer.concat(chunks)
    if (bytes.length > MOST_BYTES) return yield* problem(path, "a spec file may be no larger than 256 KiB")
    const text = yield* Effect.try({
      try: () => new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes),
      catch: () => problem(path, "this is neither UTF-8 nor UTF-16. Save it as UTF-8")
    })
    if (text.trim() === "") return yield* problem(path, "the file is empty")
    const isJson = /\.jsonc?$/i.test(path)
    const parsed = parse(text, isJson)
    const isMapping = Result.isSuccess(parsed) && parsed.success.some(Predicate.isObject)
    if (/\.toml$/i.test(path) || (!isMapping && TOML_LINE.test(text)))
      return yield* problem(path, "this looks like TOML, which is not read. Write the policy as JSON or YAML")
    if (Result.isFailure(parsed))
      return yield* problem(path, [parsed.failure.message, ...adviceFor(text, isJson)].join(". "))
    const documents = parsed.success.filter((document) => document !== null)
    return documents.length > 0 ? documents : yield* problem(path, "the file is empty")
  })
