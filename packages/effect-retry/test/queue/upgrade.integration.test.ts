import { describe, expect, it } from "@effect/vitest"
import * as Library from "effect-retry"
import { hasHistory, released } from "../support/released.ts"
import { connect, eventually, operator, SERVERS } from "./connect.ts"
import { mixedWork } from "./mixedWork.ts"

const twenty = (kind: string) => Array.from({ length: 20 }, (_, n) => `${kind}-${n}`)

describe.each(SERVERS)("on %s", (_, start) => {
  it.skipIf(!hasHistory())(
    "a worker and a reviewer of 1746205 run beside these, and nothing is lost or copied",
    async () => {
      const [{ url }, library] = [await start(), `${released("1746205")}/dist`]
      const { choose, handle, policy } = mixedWork(Library)
      const queue = await connect(url, policy, { pollInterval: 25 })
      const [worker, reviewer] = [operator(url, "works", library), operator(url, "reviews", library)]
      await Promise.all([worker.says(/ready/), reviewer.says(/ready/)])
      queue.work(handle, undefined, 1)

      const [sound, fatal] = [[...twenty("plain"), ...twenty("hinted")], twenty("fatal")]
      await queue.offer(...sound, ...fatal, "fatal-discard")
      const older = () => worker.output.stdout.split("\n").slice(1, -1)
      const runs = () => [...queue.runs, ...older()].toSorted()
      const expected = [
        ...sound.flatMap((id) => [`${id} 1`, `${id} 2`]),
        ...[...fatal, "fatal-discard"].map((id) => `${id} 1`)
      ]
      // These reviews compete with the older one, which takes no lock and may hold their markers for a while.
      await eventually(async () => {
        await queue.review(choose)
        expect(runs()).toEqual(expected.toSorted())
      })
      await reviewer.says(/keep fatal/)
      expect([queue.runs.length, older().length].map((count) => count > 10)).toEqual([true, true])

      await reviewer.kill("SIGTERM")
      await eventually(async () => expect(Object.keys(await queue.review(choose)).toSorted()).toEqual(fatal.toSorted()))
      expect(runs()).toEqual(expected.toSorted())
    }
  )
})
