/** A batch against nginx's `limit_req`, which refuses with 503 unless it is told otherwise. */
import { expect, it, onTestFinished } from "@effect/vitest"
import { Effect } from "effect"
import { Budget, Presets, Throttle } from "effect-retry"
import { RetryHttp } from "effect-retry/http"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { start } from "../support/process.ts"
import { closedPort, serve } from "../support/server.ts"

const CALLS = 400

/** Lets 50 requests a second through to a server that takes 50 ms for each, with a burst of 10. */
const startNginx = async (status: number) => {
  const upstream = await serve([(response) => setTimeout(() => response.end("ok"), 50)])
  const { port, url } = await closedPort()
  const folder = mkdtempSync(join(tmpdir(), "nginx-"))
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`)
  const config = `daemon off; master_process off; pid nginx.pid; error_log stderr notice;
    events {}
    http {
      access_log off; ${temporary.join(" ")}
      limit_req_zone $server_port zone=api:1m rate=50r/s;
      server {
        listen 127.0.0.1:${port};
        location / {
          limit_req zone=api burst=10 nodelay; limit_req_status ${status}; limit_req_log_level info;
          proxy_pass ${upstream.url};
        }
      }
    }`
  writeFileSync(join(folder, "nginx.conf"), config)
  const env = { PATH: `${process.env.PATH}:/usr/sbin` }
  const child = start("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], { env })
  onTestFinished(() => child.kill().then(() => rmSync(folder, { recursive: true })))
  await child.says(/getrlimit/)
  return url
}

it.each([503, 429])("with a throttle and a budget, a batch gets through a limit that answers %i", async (status) => {
  const url = await startNginx(status)
  let attempts = 0
  const counted: typeof fetch = (...request) => (attempts++, fetch(...request))
  const [throttles, budgets] = [Effect.runSync(Throttle.makeKeyed()), Effect.runSync(Budget.makeKeyed())]
  const send = RetryHttp.fetch(Presets.rateLimited, { throttles, budgets, fetch: counted })
  const call = Effect.promise(() => send(url).then((response) => response.text()))

  const bodies = await Effect.runPromise(Effect.replicateEffect(call, CALLS, { concurrency: 100 }))
  expect(new Set(bodies)).toEqual(new Set(["ok"]))
  expect(attempts - CALLS).toBeGreaterThan(0)
  expect(attempts - CALLS).toBeLessThan(CALLS)
})
