/** A Cloudflare Worker whose requests share one throttle. Each makes one call, and answers with the status that it got. */
import { Effect } from "effect"
import { Policy, Retry, Throttle } from "effect-retry"

const throttle = Effect.runSync(Throttle.make())

export default {
  fetch: async (request: Request) => {
    const send = async () => {
      const response = await fetch(`http://upstream${new URL(request.url).pathname}`)
      const body = await response.text()
      if (!response.ok) throw Object.assign(new Error(body), { status: response.status })
      return new Response(body)
    }
    return Retry.promise(send, Policy.none, { throttle }).catch(() => new Response("refused", { status: 429 }))
  }
}
