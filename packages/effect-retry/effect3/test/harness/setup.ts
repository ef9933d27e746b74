import { beforeEach } from "vitest"
import { tests } from "./leftOut.ts"

beforeEach(({ skip, task }) => {
  const name = task.fullTestName
  for (const [reason, patterns] of Object.entries(tests))
    skip(
      patterns.some((pattern) => pattern.test(name)),
      reason
    )
})
