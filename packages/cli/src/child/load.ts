/** Loads a bundle from memory, and says where in the user's own files it failed. */
import { SourceMap } from "node:module"
import { describeThrown } from "./thrown.ts"

/** Its name in stack traces, which would otherwise show a URL that holds all of its code. */
const NAME = "explained-module"

export const load = (code: string): Promise<Record<string, unknown>> =>
  import(`data:text/javascript;base64,${Buffer.from(`${code}\n//# sourceURL=${NAME}`).toString("base64")}`)

/** Node applies no source map to a `data:` URL. */
const placeIn = (stack: string, sourceMap: string): string => {
  const [, line, column] = new RegExp(`${NAME}:(\\d+):(\\d+)`).exec(stack) ?? []
  if (line === undefined) return ""
  const entry = new SourceMap(JSON.parse(sourceMap)).findEntry(Number(line) - 1, Number(column) - 1)
  return "originalLine" in entry ? ` (${decodeURI(entry.originalSource)}, line ${entry.originalLine + 1})` : ""
}

export const loadError = (thrown: unknown, sourceMap: string): string =>
  describeThrown(thrown).replace(/data:text\/javascript[\w;,+/=]*/g, "the module") +
  placeIn(String(Object(thrown).stack), sourceMap)
