import { expect, it } from "@effect/vitest"
import { node, outputOf } from "../../effect-retry/test/support/process.ts"
import { reset, serve, status } from "../../effect-retry/test/support/server.ts"

const source = (path: string) => `${import.meta.dirname}/../src/${path}.ts`

const service = async (name: string, env: Record<string, string>) =>
  (await node([source(`services/${name}`)], { env: { ...env, PORT: "0" } }).says(/http:\/\/127\.0\.0\.1:\d+/))[0]

it("the demo recovers, stops on a fatal error, and runs out", async () => {
  expect(
    (await outputOf(node([source("demo")])))
      .replace(/waiting \d+ms/g, "waiting")
      .split("\n")
      .slice(2)
  ).toEqual([
    "GET /flaky",
    "  attempt 1: status 503, waiting",
    "  attempt 2: connection lost, waiting",
    '  attempt 3: got "hello"',
    "",
    "GET /forbidden",
    "  attempt 1: status 403, giving up (Fatal)",
    "",
    "GET /down",
    "  attempt 1: status 503, waiting",
    "  attempt 2: status 503, waiting",
    "  attempt 3: status 503, waiting",
    "  attempt 4: status 503, giving up (Attempts)",
    ""
  ])
})

it("the storefront gets through a flaky warehouse", async () => {
  const warehouse = await serve([status(503), reset, status(200, {}, "12")])
  const url = await service("storefront", { WAREHOUSE_URL: warehouse.url, STOCK_RETRY_UP_TO: "30s" })
  expect([await (await fetch(`${url}/stock/tea`)).text(), warehouse.requests.length]).toEqual(["12", 3])
})

it("the checkout takes an override from the environment", async () => {
  const gateway = await serve([status(503), status(503), status(402)])
  const url = await service("checkout", { GATEWAY_URL: gateway.url, PAY_RETRY_MAX_ATTEMPTS: "2" })
  const order = async (id: string) => (await fetch(`${url}/orders/${id}`, { method: "POST" })).text()
  expect([await order("7"), await order("8")]).toEqual(["try later", "declined"])
  expect(gateway.requests.map(({ headers }) => headers["idempotency-key"])).toEqual(["7", "7", "8"])
})

it("a service does not start with a misspelt override", async () => {
  const env = { GATEWAY_URL: (await serve([status(200)])).url, PAY_RETRY_MAX_ATEMPTS: "2" }
  expect(await node([source("services/checkout")], { env }).ended).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("PAY_RETRY_MAX_ATEMPTS")
  })
})
