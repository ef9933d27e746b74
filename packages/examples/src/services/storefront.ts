/** `GET /stock/:item` asks the warehouse at `WAREHOUSE_URL`. The client does the retrying. */
import * as Policies from "@example/retry-policies"
import { Config, Effect, Layer } from "effect"
import { RetryHttp } from "effect-retry/http"
import { HttpClient, HttpRouter, HttpServerResponse } from "effect/http"
import { serve } from "./serve.ts"

const routes = Effect.gen(function* () {
  const warehouse = yield* Config.URL("WAREHOUSE_URL")
  const client = (yield* HttpClient.HttpClient).pipe(
    RetryHttp.client(yield* Policies.stock, { attemptTimeout: "500 millis" }),
    HttpClient.filterStatusOk
  )
  const stock = Effect.gen(function* () {
    const { item = "" } = yield* HttpRouter.params
    const response = yield* client.get(warehouse, { urlParams: { item } })
    return HttpServerResponse.text(yield* response.text)
  })
  return HttpRouter.add(
    "GET",
    "/stock/:item",
    Effect.orElseSucceed(stock, () => HttpServerResponse.text("unknown", { status: 502 }))
  )
})

serve(Layer.unwrap(routes))
