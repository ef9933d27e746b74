/** Which request bodies can be sent twice. */

/** Web streams, Node's streams, old ones that have only `pipe`, and generators are all read once. */
export const isOneShot = (body: unknown): boolean =>
  typeof body === "object" &&
  body !== null &&
  ["getReader", "pipe", "next", Symbol.asyncIterator].some((key) => key in body)

/** `fetch` reads a body when it is called, so a caller may change it afterwards. Retries send what it was then. */
export const snapshot = (body: BodyInit): BodyInit => {
  if (body instanceof ArrayBuffer) return body.slice(0)
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice()
  // React Native's FormData cannot be read, and its URLSearchParams cannot be made from another.
  if (!(body instanceof URLSearchParams || body instanceof FormData) || !(Symbol.iterator in body)) return body
  const copy = body instanceof FormData ? new FormData() : new URLSearchParams()
  for (const [name, value] of body) copy.append(name, value as string)
  return copy
}

/**
 * A `Request` does not say whether its body is a stream. But the Fetch standard refuses a stream in no-cors mode, and
 * does so before it takes the body.
 */
const takeUnlessStream = (request: Request): Request | undefined => {
  try {
    return new Request(request, { method: "POST", mode: "no-cors", cache: "default" })
  } catch {
    return undefined
  }
}

/** Piece by piece, because `blob()` and `arrayBuffer()` hold a large body several times over. */
const readAll = async (body: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Blob> => {
  const reader = body.getReader()
  const pieces: Array<Blob> = []
  for (let next = await reader.read(); !next.done; next = await reader.read()) pieces.push(new Blob([next.value]))
  return new Blob(pieces)
}

let refusesStreams: boolean | undefined

/**
 * A `Request`'s body, unless it is a stream or this runtime cannot tell. A stream is left untouched. It is given as a
 * `Blob`, because Node 20 and 22 cannot send bytes on after a 307 or 308.
 */
export const blobOf = (request: Request): Promise<Blob> | undefined => {
  // React Native has no streams, and neither it nor Firefox shows a Request's body.
  if (!request.body) return undefined
  refusesStreams ??= !takeUnlessStream(
    new Request("http://localhost", { method: "POST", body: new ReadableStream(), duplex: "half" } as RequestInit)
  )
  const body = refusesStreams ? takeUnlessStream(request)?.body : undefined
  return body ? readAll(body) : undefined
}

/** A body as text, if it can be had without waiting and without using it up. */
export const textOf = (body: unknown): string | undefined => {
  if (typeof body === "string" || body instanceof URLSearchParams) return body.toString()
  return body instanceof ArrayBuffer || body instanceof Uint8Array ? new TextDecoder().decode(body) : undefined
}
