/** Reads a spec file, however an editor saved it. */
import { CliError } from "effect/cli"
import * as Effect from "effect/Effect"
import * as Jsonc from "effect/encoding/Jsonc"
import * as Yaml from "effect/encoding/Yaml"
import * as FileSystem from "effect/FileSystem"
import * as Result from "effect/Result"
import * as Stream from "effect/Stream"
import { printable } from "./text.ts"

const MOST_BYTES = 256 * 1024

export const problem = (source: string, message: string): CliError.UserError =>
  new CliError.UserError({ cause: message, userMessage: printable(`${source}: ${message.replace(/\n\s*/g, " ")}`) })

/** A spec begins with an ASCII character, so UTF-16 without a byte-order mark shows itself by a zero byte. */
const encodingOf = ([first, second]: Uint8Array): string => {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le"
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8"
}

/** JSON lets a repeated key replace the first in silence. JSON is also YAML, whose parser objects. */
const parse = (text: string, isJson: boolean) => {
  const yaml = Yaml.parse(text)
  return !isJson || (Result.isFailure(yaml) && /duplicate/i.test(yaml.failure.message)) ? yaml : Jsonc.parse(text)
}

export const readSpec: (path: string) => Effect.Effect<unknown, CliError.UserError, FileSystem.FileSystem> =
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
    const parsed = parse(text, /\.jsonc?$/i.test(path))
    return Result.isSuccess(parsed) ? parsed.success : yield* problem(path, parsed.failure.message)
  })
