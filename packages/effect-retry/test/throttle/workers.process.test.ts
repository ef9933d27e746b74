/** Cloudflare Workers end a request's timers with it, and let no request do I/O for another. */
import { expect, it, onTestFinished } from "@effect/vitest"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { start } from "../support/process.ts"
import { requireTool, workerd } from "../support/runtimes.ts"
import { serve, status } from "../support/server.ts"

const esbuild = requireTool("esbuild")

/** The worker's every fetch goes to this port. */
const startWorker = async (upstream: number, compatibilityDate: string) => {
  const folder = mkdtempSync(join(tmpdir(), "worker-"))
  esbuild.buildSync({
    entryPoints: [join(import.meta.dirname, "../programs/throttledWorker.ts")],
    bundle: true,
    format: "esm",
    outfile: join(folder, "worker.js")
  })
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "${compatibilityDate}",
          globalOutbound = "upstream"
        )),
        (name = "upstream", external = (address = "127.0.0.1:${upstream}", http = ()))
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]
    );`
  writeFileSync(join(folder, "config.capnp"), config)
  const child = start(workerd(), ["serve", "config.capnp", "--control-fd=1"], { cwd: folder })
  onTestFinished(() => child.kill().then(() => rmSync(folder, { recursive: true })))
  return `http://127.0.0.1:${(await child.says(/"port":(\d+)/))[1]}/`
}

it.each(["2024-01-01", "2026-06-01"])("requests share a throttle (compatibility date %s)", async (date) => {
  const upstream = await serve([...Array.from({ length: 4 }, () => status(429)), status(200)])
  const url = await startWorker(upstream.port, date)
  const get = (init?: RequestInit) => fetch(url, init).then((response) => response.text())
  const together = (count: number) => Promise.all(Array.from({ length: count }, () => get()))

  for (let refusal = 0; refusal < 4; refusal++) expect(await get()).toBe("refused")
  // One caller hangs up while it waits.
  const gone = get({ signal: AbortSignal.timeout(30) }).catch(() => "gone")
  expect(new Set(await together(5))).toEqual(new Set(["body of 200"]))
  expect(await gone).toBe("gone")
  expect(new Set(await together(5))).toEqual(new Set(["body of 200"]))

  // They were held and paced, and did not just pass.
  expect(upstream.requests[8]!.at - upstream.requests[3]!.at).toBeGreaterThan(200)
})
