/** What an editor shows, from the language service of TypeScript 5.9 and from the language server of TypeScript 7. */
import { readFileSync } from "node:fs"
import { spawn } from "node:child_process"
import { createRequire } from "node:module"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { root } from "./consumer.ts"

/** The hover at each of these offsets in a file, which the project in `folder` must include. */
export type Hovers = (folder: string, file: string, offsets: Array<number>) => Promise<Array<string>>

export const hoversOn5: Hovers = async (folder, file, offsets) => {
  const ts = createRequire(import.meta.url)("typescript5")
  const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder)
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [join(folder, file)],
    getScriptSnapshot: (path: string) => ts.ScriptSnapshot.fromString(readFileSync(path, "utf8")),
    getScriptVersion: () => "1"
  })
  return offsets.map((at) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(join(folder, file), at).displayParts)
  )
}

/** A client of the Language Server Protocol that has one request open at a time. */
const connect = (cwd: string) => {
  const server = spawn(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "--lsp", "--stdio"], { cwd })
  const send = (message: object) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message })
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  let answer: (message: any) => void
  let unread = ""
  server.stdout.setEncoding("latin1").on("data", (chunk: string) => {
    unread += chunk
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(unread));) {
      const end = header[0].length + Number(header[1])
      if (unread.length < end) return
      const message = JSON.parse(unread.slice(header[0].length, end))
      unread = unread.slice(end)
      if (!message.method) answer(message)
      else if ("id" in message) send({ id: message.id, result: null })
    }
  })
  let id = 0
  return {
    notify: (method: string, params: object) => send({ method, params }),
    request: (method: string, params: object) =>
      new Promise<any>((resolve, reject) => {
        answer = ({ error, result }) => (error ? reject(new Error(error.message)) : resolve(result))
        send({ id: ++id, method, params })
      }),
    close: () => new Promise((resolve) => server.on("close", resolve).stdin.end())
  }
}

export const hoversOn7: Hovers = async (folder, file, offsets) => {
  const { close, notify, request } = connect(folder)
  try {
    const [uri, text] = [pathToFileURL(join(folder, file)).href, readFileSync(join(folder, file), "utf8")]
    await request("initialize", { processId: process.pid, rootUri: pathToFileURL(folder).href, capabilities: {} })
    notify("initialized", {})
    notify("textDocument/didOpen", { textDocument: { uri, languageId: "typescript", version: 1, text } })
    const hovers: Array<string> = []
    for (const offset of offsets) {
      const lines = text.slice(0, offset).split("\n")
      const position = { line: lines.length - 1, character: lines.at(-1)!.length }
      hovers.push((await request("textDocument/hover", { textDocument: { uri }, position })).contents.value)
    }
    return hovers
  } finally {
    await close()
  }
}
