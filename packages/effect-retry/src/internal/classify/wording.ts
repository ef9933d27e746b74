/**
 * The last resort, for clients that keep no code and no status: what the error says in words. Words can mislead, so they
 * count only when no table knows anything in the chain, only on the innermost error, and only when nothing in it points
 * to a lasting fault.
 */
import { LASTING, PASSING } from "./phrases.ts"
import { isStatus, kindOfResponse } from "./response.ts"
import type { Loose } from "./search.ts"
import { isObject, valueAt, wrappedBy } from "./search.ts"
import type { Match, Table } from "./table.ts"
import { lookUp, pathOf, PRESENT } from "./table.ts"

interface WordingMatch extends Match {
  /** The rule that it counts under. */
  readonly rule: string
}

const TEXT_PLACES = [
  "code",
  "type",
  "extensions.code",
  "name",
  "constructor.name",
  "message",
  "response.content" // Algolia
]

/** Errors whose words are not read. */
const SPEAK_FOR_THEMSELVES: Table = [
  // A program's own errors, which it classifies itself
  { _tag: PRESENT },
  // The client has given its verdict.
  { retryable: false },
  { retriable: false },
  // A child process, whose command and output can say anything
  { cmd: PRESENT },
  { stderr: PRESENT },
  // Servers whose tables list all that passes, and whose messages quote queries and data
  { severity: PRESENT },
  { sqlMessage: PRESENT },
  { code: /SQLITE/ },
  { clientVersion: PRESENT },
  { errorLabels: PRESENT },
  { metadata: PRESENT, details: PRESENT }
]

/** "HTTP status: 503", "status code 429", "HTTP 502" */
const STATUS_IN_WORDS = / (?:http|status|status code) (\d{3}) /

/** The page of a proxy such as nginx or HAProxy, which some clients give as the message. */
const STATUS_IN_HTML = /<(?:title|h1)>(\d{3}) /

/** Enough for a sentence with an address in it, and a bound on the work. */
const MOST_CHARACTERS = 1000

const ADDRESSES_AND_QUOTES = /\w+:\/\/\S+|".*?"|`.*?`|\B'.*?'/g

const CLAUSE_ENDS = /[,(!]|\.(?: |$)/g

/**
 * The first line, as words in lower case between spaces: "RequestTimeout" and "REQUEST_TIMEOUT" both give
 * " ^ request timeout . ". Addresses and what is in quotes come from the caller, so an "x" takes their place.
 */
const wordsOf = (text: string): string => {
  const words = text
    .slice(0, MOST_CHARACTERS)
    .split("\n")[0]!
    .replace(ADDRESSES_AND_QUOTES, " x ")
    .replace(CLAUSE_ENDS, " . ")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .match(/[a-z\d]+| \. /g)
  return ` ^ ${(words ?? []).map((word) => word.trim()).join(" ")} . `
}

/** Most phrases are absent, and the first test finds that out without making a string. */
const hasPhrase = (words: string, phrase: string): boolean => words.includes(phrase) && words.includes(` ${phrase} `)

const inHtml = (message: unknown) => (typeof message === "string" ? STATUS_IN_HTML.exec(message) : null)

const statusIn = (error: Loose, words: string): WordingMatch | undefined => {
  const path =
    // Telegram
    pathOf(error, ["error_code", "response.error_code"], isStatus) ??
    // Many things are numbered in `code`. It counts beside a response, as in SendGrid, or if it is seldom anything else.
    pathOf(error, ["code"], error.response ? isStatus : [429, 502, 503, 504])
  const status = path ? valueAt(error, path) : (STATUS_IN_WORDS.exec(words) ?? inHtml(error.message))?.[1]
  const kind = isStatus(status) ? kindOfResponse(Number(status), undefined) : undefined
  return kind && { rule: "status", kind, paths: [path ?? "message"] }
}

const wrapsAnError = (error: Loose): boolean =>
  wrappedBy(error).some(([, inner]) => isObject(inner) && (inner.message ?? inner.code ?? inner._tag) !== undefined)

export const matchWording = (error: unknown): WordingMatch | undefined => {
  if (!isObject(error) || lookUp(SPEAK_FOR_THEMSELVES, error) || wrapsAnError(error)) return undefined
  const paths = TEXT_PLACES.filter((path) => typeof valueAt(error, path) === "string")
  const words = Object.fromEntries(paths.map((path) => [path, wordsOf(valueAt(error, path))]))
  const pathWith = (phrases: ReadonlyArray<string>) =>
    paths.find((path) => phrases.some((phrase) => hasPhrase(words[path]!, phrase)))
  if (pathWith(LASTING)) return undefined
  const byStatus = statusIn(error, words.message ?? "")
  if (byStatus) return byStatus
  for (const { kind, phrases, rule } of PASSING) {
    const path = pathWith(phrases)
    if (path) return { rule, kind, paths: [path] }
  }
  return undefined
}
