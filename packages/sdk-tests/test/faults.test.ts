/** The default classifier, on clients of databases, search, messaging, chat and storage, each in the same six faults. */
import { describe, expect, it } from "@effect/vitest"
import { inspect } from "node:util"
import { rejection, verdictOf, verdictOn } from "../../effect-retry/test/support/verdict.ts"
import { FAULTS } from "./support/faults.ts"
import { httpClients } from "./support/httpClients.ts"
import { tcpClients } from "./support/tcpClients.ts"

/** The verdict on a rate limit, where it is not plain "throttled". */
const RATE_LIMITS: Record<string, string> = {
  grammY: "throttled 7000",
  // It keeps only the status, which is 503.
  MinIO: "transient"
}

describe.each(Object.entries({ ...httpClients, ...tcpClients }))("%s", (client, faults) => {
  const verdicts: Record<string, string> = {
    "a rate limit": RATE_LIMITS[client] ?? "throttled",
    "a bad login": "fatal"
  }
  it.each(FAULTS)("%s", async (fault) => expect(await verdictOn(faults[fault]())).toBe(verdicts[fault] ?? "transient"))
})

it.each(Object.entries(httpClients))("%s: a bad certificate is fatal", async (_, faults) => {
  const error = await rejection(faults["a bad certificate"]())
  expect(inspect(error, { depth: 4 })).toContain("self-signed certificate")
  expect(verdictOf(error)).toBe("fatal")
})
