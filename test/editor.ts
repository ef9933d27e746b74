import { execFileSync } from "node:child_process"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { typescript5 } from "./consumer.ts"

/** A line of a file, by its number. */
export const lineOf = (file: string, line: number) => readFileSync(file, "utf8").split("\n")[line - 1]!

/** Writes a file, and asks TypeScript's language server to go to the definition of the name that it ends with. */
export const definitionOf = (file: string, code: string) => {
  writeFileSync(file, code)
  const lines = code.split("\n")
  const requests = [
    { command: "open", arguments: { file } },
    { command: "definition", arguments: { file, line: lines.length, offset: lines.at(-1)!.length } }
  ]
  const server = [join(typescript5, "lib/tsserver.js"), "--disableAutomaticTypingAcquisition"]
  const input = requests.map((request, seq) => `${JSON.stringify({ seq, type: "request", ...request })}\n`).join("")
  const output = execFileSync(process.execPath, server, { input, encoding: "utf8" })
  const [found] = JSON.parse(/^.*"command":"definition".*$/m.exec(output)![0]).body
  return { file: found.file as string, line: lineOf(found.file, found.start.line) }
}
