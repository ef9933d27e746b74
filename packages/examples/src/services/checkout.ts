/** `POST /orders/:order` charges at `GATEWAY_URL`. The order is the idempotency key, so a retry cannot charge twice. */
import * as Policies from "@example/retry-policies"
import { Config, Effect, Layer } from "effect"
import { HttpClient, HttpRouter, HttpServerResponse } from "effect/http"
import { charge, Declined, GatewayError } from "./charge.ts"
import { serve } from "./serve.ts"

const statuses = { paid: 200, declined: 402, failed: 502, "try later": 503 }

const routes = Effect.gen(function* () {
  const url = yield* Config.URL("GATEWAY_URL")
  const policy = yield* Policies.payments
  const client = (yield* HttpClient.HttpClient).pipe(HttpClient.filterStatusOk, HttpClient.withScope)
  const pay = Effect.gen(function* () {
    const { order = "" } = yield* HttpRouter.params
    const gateway = client.post(url, { headers: { "idempotency-key": encodeURIComponent(order) } }).pipe(
      Effect.scoped,
      Effect.mapError((cause) => (cause.response?.status === 402 ? new Declined() : new GatewayError({ cause })))
    )
    const outcome = yield* charge(gateway, policy)
    return HttpServerResponse.text(outcome, { status: statuses[outcome] })
  })
  return HttpRouter.add("POST", "/orders/:order", pay)
})

serve(Layer.unwrap(routes))
