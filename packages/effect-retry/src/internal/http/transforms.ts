/**
 * Runs an `HttpClient`'s request transforms again for each attempt, so that tokens and signatures are fresh.
 *
 * A client has two stages. `preprocess` holds the transforms, and `postprocess` is given an Effect that runs them.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import type { Rules } from "./rules.ts"
import { KEY_HEADER, newKey } from "./safety.ts"

type Request = HttpClientRequest.HttpClientRequest
type MakeRequest = Effect.Effect<Request, unknown>

/** What the second stage tells the first, for one run of the transforms. */
interface Handover {
  readonly key: string | undefined
  /** Only the first taker gets the key. A transform may make requests of its own, such as for a token. */
  taken: boolean
}

const CurrentHandover = /* @__PURE__ */ Context.Reference<Handover | undefined>("effect-retry/http/Handover", {
  defaultValue: () => undefined
})

const withKey = (request: Request, key: string | undefined): Request =>
  key && request.headers[KEY_HEADER] !== key ? HttpClientRequest.setHeader(request, KEY_HEADER, key) : request

export interface Transforms {
  /** The first stage of the retrying client. */
  readonly preprocess: (request: Request) => MakeRequest
  /** For one call: an Effect that gives the request of its next attempt. */
  readonly forCall: (transformed: MakeRequest) => MakeRequest
}

export const repeatableTransforms = (rules: Rules, inner: (request: Request) => MakeRequest): Transforms => {
  const inputs = new WeakMap<Request, Request>()

  const preprocess = (input: Request): MakeRequest =>
    Effect.flatMap(CurrentHandover, (handover) => {
      // The transforms start with the call's key in place, so one that signs it signs the key that is sent.
      const keyed = handover && !handover.taken ? withKey(input, handover.key) : input
      if (handover) handover.taken = true
      return Effect.map(inner(keyed), (output) => {
        inputs.set(output, input)
        return output
      })
    })

  const forCall = (transformed: MakeRequest): MakeRequest => {
    let first: Request | undefined
    let key: string | undefined
    return Effect.suspend(() => {
      const handover: Handover = { key, taken: false }
      const fresh = Effect.flatMap(transformed, (request) => {
        // An outer layer such as `HttpClient.timeout` runs the transforms once, and hands on only their result.
        const input = request === first && !handover.taken ? inputs.get(request) : undefined
        first ??= request
        return input ? preprocess(input) : Effect.succeed(request)
      })
      return Effect.map(Effect.provideService(fresh, CurrentHandover, handover), (request) => {
        // The first key stands even if a transform replaces it, because under a new key the server would act again.
        key ||= request.headers[KEY_HEADER] ?? newKey(rules, request.method, false)
        return withKey(request, key)
      })
    })
  }

  return { preprocess, forCall }
}
