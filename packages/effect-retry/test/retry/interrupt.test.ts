import { expect, it } from "@effect/vitest"
import { node, outputOf } from "../support/process.ts"

it("interruption leaves no fiber, timer, listener or socket, and the process exits by itself", async () => {
  expect(await outputOf(node([`${import.meta.dirname}/../programs/interrupt.ts`]))).toBe("68 cases\n")
})
