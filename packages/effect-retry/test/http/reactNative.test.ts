/** React Native's web classes lack much of the standard. These stand-ins lack the same. */
import { expect, it, onTestFinished, vi } from "@effect/vitest"
import { RetryHttp } from "effect-retry/http"
import { policy } from "./senders.ts"

const url = "https://api.example"

const replaceGlobal = (name: string, value: unknown) => {
  vi.stubGlobal(name, value)
  onTestFinished(() => void vi.unstubAllGlobals())
}

/** What a server that is unavailable once was sent, and its last status. */
const send = async (input: any, init?: any) => {
  const bodies: Array<any> = []
  const fetch = async (_: unknown, init?: RequestInit) =>
    ({ status: bodies.push(init?.body) > 1 ? 200 : 503, headers: new Map() }) as unknown as Response
  return { status: (await RetryHttp.fetch(policy, { fetch })(input, init)).status, bodies }
}

it("form data that cannot be read is sent as it is", async () => {
  class Form {
    parts = [["photo", { uri: "file:///a.png" }]]
  }
  replaceGlobal("FormData", Form)
  const body = new Form()
  expect(await send(url, { method: "PUT", body })).toEqual({ status: 200, bodies: [body, body] })
})

it("search params that cannot be made from others are copied whole", async () => {
  class Params extends URLSearchParams {
    constructor(record: object = {}) {
      super(Object.entries(record))
    }
  }
  replaceGlobal("URLSearchParams", Params)
  const { bodies } = await send(url, { method: "PUT", body: new Params({ a: "1", b: "2" }) })
  expect(bodies.map(String)).toEqual(["a=1&b=2", "a=1&b=2"])
})

it("a Request that does not show its body is sent once, unless it can have none", async () => {
  replaceGlobal("ReadableStream", undefined)
  expect((await send({ url, method: "PUT", headers: {} })).status).toBe(503)
  expect((await send({ url, method: "GET", headers: {} })).status).toBe(200)
})
