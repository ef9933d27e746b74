/** Recognises the marker errors by a brand, so that markers from another copy of this package work too. */
export const MarkerId = "~effect-retry/Marker"

interface Marked {
  readonly [MarkerId]?: "transient" | "fatal"
  readonly _tag?: unknown
  readonly cause?: unknown
}

export const markOf = (error: unknown): "transient" | "fatal" | undefined =>
  (error as Marked | null | undefined)?.[MarkerId]

export const isFatalMarker = (error: unknown): boolean => markOf(error) === "fatal"

/** The error under all its markers. */
export const unmark = (error: unknown): unknown => (markOf(error) ? unmark((error as Marked).cause) : error)

/** Whether the error has the tag, itself or directly under a `TransientError`. */
export const hasTag = (error: unknown, tag: string): boolean =>
  (error as Marked | null | undefined)?._tag === tag ||
  (markOf(error) === "transient" && ((error as Marked).cause as Marked | null | undefined)?._tag === tag)
