/**
 * How a budget learns that a throttle has dealt with a failure. Under `Effect.retry` only the error passes between the
 * two, so the throttle notes the error, and the decision on it takes the note away: an error may be a constant.
 */
import { search } from "../classify/search.ts"
import type { Notes } from "../contract.ts"
import { NotesId } from "../contract.ts"

const shared = globalThis as { [NotesId]?: Notes }

const isObject = (error: unknown): error is object => Object(error) === error

export const notePaced = (error: unknown): void => {
  const notes = (shared[NotesId] ??= { objects: new WeakSet(), plain: [] })
  if (isObject(error)) notes.objects.add(error)
  else notes.plain = [error]
}

/** Whether a throttle has noted the error, or one that it wraps. */
export const isPaced = (error: unknown): boolean => {
  const notes = shared[NotesId]
  const noted = (part: unknown) =>
    (isObject(part) ? notes!.objects.has(part) : notes!.plain.includes(part)) || undefined
  return notes !== undefined && search(error, noted).length > 0
}

export const forgetPaced = (error: unknown): void => {
  const notes = shared[NotesId]!
  search(error, (part) => {
    if (isObject(part)) notes.objects.delete(part)
    else notes.plain = []
  })
}
