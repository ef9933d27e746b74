import { expect, it, onTestFinished, vi } from "@effect/vitest"
import { existsSync, realpathSync } from "node:fs"
import { delimiter, join } from "node:path"
import { linkedTo } from "../../src/internal/signals.ts"
import { outputOf, start } from "../support/process.ts"

// The tests' own Node, and the system's, which may be as old as 20.
const nodes = process.env.PATH!.split(delimiter).map((folder) => join(folder, "node"))
const others = nodes.filter((path) => !path.includes("node_modules") && existsSync(path))

it.each([...new Set([process.execPath, ...others].map((path) => realpathSync(path)))])(
  "garbage collection loses no abort and leaves nothing behind, on %s",
  async (node) => {
    const child = start(node, ["--expose-gc", `${import.meta.dirname}/../programs/signals.js`])
    onTestFinished(() => child.kill().then(() => {}))
    const { bytes, ...rest } = JSON.parse(await outputOf(child))
    const late = "TimeoutError"
    expect(rest).toEqual({
      reasons: { listener: late, composite: late, body: late, lookedAtBody: late, polled: late, derived: "AbortError" },
      text: "part",
      listeners: 0
    })
    // One entry left in a source's record weighs about 60 bytes.
    for (const [name, kept] of Object.entries(bytes)) expect(kept, name).toBeLessThan(40)
    expect((await child.ended).stderr).toBe("")
  },
  180_000
)

it.each([true, false])("the first abort gives the reason (with AbortSignal.any: %s)", (native) => {
  if (!native) vi.stubGlobal("AbortSignal", class {})
  onTestFinished(() => void vi.unstubAllGlobals())
  const caller = new AbortController()
  const [early, late, alone] = [linkedTo(caller.signal), linkedTo(caller.signal), linkedTo(undefined)]
  early.abort("own")
  expect([caller.signal.aborted, late.signal.aborted]).toEqual([false, false])
  caller.abort("caller's")
  late.abort("own")
  alone.abort("own")
  expect([early, late, linkedTo(caller.signal), alone].map(({ signal }) => signal.reason)).toEqual([
    "own",
    "caller's",
    "caller's",
    "own"
  ])
})
