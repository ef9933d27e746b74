/** Looks at the start of a response's body, and leaves all of it for the caller. */
import * as Effect from "effect/Effect"
import { kindOfResponse } from "../classify/response.ts"
import type { Loose } from "../classify/search.ts"

const MOST_BYTES = 4096
/** On the real clock, as the network is: a `TestClock` would hold a stalled body for ever. */
const MOST_MILLIS = 500

type Chunks = Array<Uint8Array>

/**
 * The underlying client's response, in one of Effect's. For node:http and undici no public API gives it, or shows a
 * body without using it up. Where it is not found, nothing is read.
 */
export const sourceOf = (response: Loose): Loose | undefined => (response.original ?? response).source

/** Some versions of undici cancel a response's body when its clone is collected. */
const clones = /* @__PURE__ */ new WeakMap<object, unknown>()

const fromClone = async (response: Loose, timeUp: Promise<undefined>): Promise<Chunks> => {
  const clone: Response = response.clone()
  clones.set(response, clone)
  const reader = clone.body!.getReader()
  const chunks: Chunks = []
  for (let size = 0; size < MOST_BYTES; size += chunks.at(-1)!.length) {
    const chunk = (await Promise.race([timeUp, reader.read().catch(() => undefined)]))?.value
    if (!chunk) break
    chunks.push(chunk)
  }
  // Not awaited: it settles only when the other copy is done.
  reader.cancel().catch(() => {})
  return chunks
}

/** A Node stream fills its buffer unasked. Reading it or listening to it would change what its next reader gets. */
const fromBuffer = async (stream: Loose, timeUp: Promise<undefined>): Promise<Chunks> => {
  const isFilling = () => stream.readableLength < MOST_BYTES && !stream._readableState.ended && !stream.destroyed
  let inTime: boolean | undefined = true
  while (inTime && isFilling()) {
    inTime = await Promise.race([timeUp, new Promise<boolean>((resolve) => setTimeout(resolve, 2, true))])
  }
  return [...stream.readableBuffer].filter(Boolean)
}

const startOf = async (source: Loose, body: Loose, interrupted: AbortSignal): Promise<string> => {
  let timer: ReturnType<typeof setTimeout> | undefined
  const timeUp = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), MOST_MILLIS)
    interrupted.addEventListener("abort", () => resolve(undefined))
  })
  try {
    const chunks = await (body.getReader ? fromClone(source, timeUp) : fromBuffer(body, timeUp))
    const decoder = new TextDecoder()
    return chunks
      .map((chunk) => decoder.decode(chunk.subarray(0, MOST_BYTES)))
      .join("")
      .slice(0, MOST_BYTES)
  } catch {
    // An inner layer has read the body.
    return ""
  } finally {
    clearTimeout(timer)
  }
}

/** The error code in a 429's JSON that says that waiting will not help. The JSON may be cut, so it is not parsed. */
export const fatalCodeIn = (source: Loose | undefined): Effect.Effect<string | undefined> => {
  const body: Loose | undefined = source?.readableBuffer ? source : source?.body
  if (!source || !body) return Effect.succeed(undefined)
  return Effect.map(
    Effect.promise((interrupted) => startOf(source, body, interrupted)),
    (text) =>
      Array.from(text.matchAll(/"(?:code|type)"\s*:\s*"(\w+)"/g), ([, code]) => code).find(
        (code) => kindOfResponse(429, undefined, code) === "fatal"
      )
  )
}
