/** `npm run bench`, or `npm run bench -- first five` for some sections only. */
import { cpus } from "node:os"
import { bundleSize } from "./bundle.ts"
import { queue } from "./queue.ts"
import { dispatcher, longRuns, waitingCalls } from "./scale.ts"
import { classifying, firstSuccess, fiveFailures } from "./speed.ts"
import { throttle } from "./throttle.ts"

const sections: Record<string, () => Promise<void>> = {
  first: firstSuccess,
  five: fiveFailures,
  classifier: classifying,
  long: longRuns,
  waiting: waitingCalls,
  dispatcher,
  queue,
  throttle,
  bundle: bundleSize
}

const asked = process.argv.slice(2)
const unknown = asked.find((name) => !Object.hasOwn(sections, name))
if (unknown) throw new Error(`No section is called "${unknown}". The sections are ${Object.keys(sections).join(", ")}`)

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`)
for (const name of asked.length > 0 ? asked : Object.keys(sections)) await sections[name]!()
