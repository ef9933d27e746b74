import * as Three from "@effect/experimental/Sse"

export const Sse = { decode: Three.makeChannel }
