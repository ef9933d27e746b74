/** Clients of web APIs, after their own retry logic: OpenAI, Anthropic, the AI SDK, Stripe, Octokit, Slack, Google. */
import { headersOf, kindOfResponse, LIMIT_CODE, statusOf } from "../response.ts"
import type { Table } from "../table.ts"
import { fits, PRESENT } from "../table.ts"

export const status: Table = [
  (e) => {
    const status = statusOf(e)
    const body = (e.response ?? e).data?.error ?? e
    // The AI SDK has its own verdict on the status. OpenAI's and Anthropic's clients retry 409, a lock that timed out.
    const own = e.isRetryable === true || (status === 409 && e.headers && "requestID" in e)
    return kindOfResponse(
      status,
      headersOf(e),
      [body.code, body.type, body.errors?.[0]?.reason, e.message],
      own ? [status] : e.isRetryable === false ? [] : undefined
    )
  }
]

/** Failures without a status: an event in a stream that began with 200, or Slack's `ok: false`. */
export const api: Table = [
  { code: LIMIT_CODE, is: "throttled" },
  { type: LIMIT_CODE, is: "throttled" },
  { type: /^(api|server|timeout)_error$/, headers: PRESENT },
  // OpenAI's timeout has only the name of its class, which a minifier takes.
  { message: "Request timed out." },
  (e) =>
    fits(/^(internal_error|service_unavailable)$/, e.data?.error) || (fits(LIMIT_CODE, e.data?.error) && "throttled")
]
