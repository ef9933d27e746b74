/** Each Node has a `fetch` and signals of its own, with faults of their own. */
import { describe, expect, it, onTestFinished } from "@effect/vitest"
import { outputOf, start } from "../support/process.ts"
import { nodes } from "../support/runtimes.ts"

describe.each(Object.entries(nodes))("on Node %s", (version, node) => {
  /** What the program prints. It must succeed, and warn of nothing. */
  const run = async (program: string, ...args: Array<string>) => {
    const child = start(node, ["--expose-gc", `${import.meta.dirname}/../programs/${program}`, ...args])
    onTestFinished(() => child.kill().then(() => {}))
    const output = await outputOf(child)
    expect((await child.ended).stderr).toBe("")
    return JSON.parse(output)
  }

  it("generated requests have the result of plain fetch, and the server sees the same bytes", async () => {
    const { compared, differences, endings } = await run("sameAsFetch.js", process.env.SEED ?? "effect-retry", "800")
    expect(differences).toEqual([])
    expect(compared).toBeGreaterThan(400)
    expect(endings).toEqual(expect.arrayContaining([200, 204, 307, 429, "AbortError", "Error", "TypeError"]))
  })

  it("calls can share a signal, and a 429 can be aborted unread", async () => {
    expect(await run("aborts.js")).toEqual({ shared: [200], unread: [429] })
  })

  it("garbage collection loses no abort and leaves nothing behind", async () => {
    const { bytes, listeners, reasons } = await run("signals.js")
    const late = "TimeoutError"
    expect(reasons).toEqual({
      listener: late,
      // Node 20 itself collects a timeout that the caller has put in `AbortSignal.any`.
      composite: version === "20" ? expect.any(String) : late,
      headers: late,
      linkedHeaders: late,
      body: late,
      linkedBody: late,
      request: late,
      linkedRequest: late,
      polled: late,
      derived: "AbortError"
    })
    expect(listeners).toBe(0)
    // Node 20 never collects a signal from `AbortSignal.any` whose listener is not removed.
    const measured = Object.entries(bytes).filter(([name]) => !(version === "20" && name.startsWith("listened")))
    // One entry left in a source's record weighs about 60 bytes.
    for (const [name, kept] of measured) expect(kept, name).toBeLessThan(40)
  }, 180_000)
})
