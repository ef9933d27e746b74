import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Config, Layer } from "effect"
import { FetchHttpClient, HttpRouter } from "effect/http"
import type { HttpClient } from "effect/http"
import { createServer } from "node:http"

/** Serves routes on loopback, at `PORT` or at any free port, until the process is told to end. */
export const serve = <E>(routes: Layer.Layer<never, E, HttpRouter.HttpRouter | HttpClient.HttpClient>): void => {
  const address = { host: Config.succeed("127.0.0.1"), port: Config.withDefault(Config.Int("PORT"), 0) }
  HttpRouter.serve(routes).pipe(
    Layer.provide([NodeHttpServer.layerConfig(createServer, address), FetchHttpClient.layer]),
    Layer.launch,
    NodeRuntime.runMain
  )
}
