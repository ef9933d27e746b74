import { expect, it } from "@effect/vitest"
import { node, outputOf } from "../support/process.ts"

it("interruption leaves no fiber, timer, listener or socket, and the process exits by itself", async () => {
  const entries = 17 - (process.env.ENTRIES_LEFT_OUT?.split(",").length ?? 0)
  expect(await outputOf(node([`${import.meta.dirname}/../programs/interrupt.ts`]))).toBe(`${4 * entries} cases\n`)
})
