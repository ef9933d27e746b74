/**
 * The process that runs a module. Whatever the module prints, leaves running or hangs in stays apart from the command.
 * Nothing here imports the command's own Effect.
 */
import { delaysAmong, runtimeAt } from "./copies.ts"
import { examine } from "./examine.ts"
import { exportsOf } from "./exports.ts"
import { replaceGlobals, withGlobals } from "./globals.ts"
import { load, loadError } from "./load.ts"
import type { Reply, Request } from "./protocol.ts"

const send = process.send!.bind(process)
// A module that finds this would take the command for its process manager.
delete process.send

/** Waits until the reply has left, as the next schedule may block this process for good. */
const reply = (message: Reply) => new Promise((resolve) => send(message, resolve))

const serve = async ({ code, effects, error, isCommonJs, key, libraries, skip }: Request) => {
  replaceGlobals()
  const loaded = await load(code)
  const runtimes = (await Promise.all(effects.map(runtimeAt))).map(withGlobals)
  const runtimeFor = (value: unknown) => runtimes.find(({ isSchedule }) => isSchedule(value))
  const isExportsObject = isCommonJs && Object(loaded.default) === loaded.default && !runtimeFor(loaded.default)
  const exported = isExportsObject ? (loaded.default as object) : loaded
  const { notRun, schedules } = exportsOf(exported, (value) => !!runtimeFor(value))
  const picked = schedules.filter(({ name }) => key === undefined || `${name}.`.startsWith(`${key}.`))
  const namesOf = (list: typeof schedules) => list.map(({ name }) => name)
  // A schedule that logs each retry would print thousands of lines.
  process.stdout.write = process.stderr.write = () => true
  // What the module left running is no concern of its schedules.
  process.removeAllListeners("uncaughtException").on("uncaughtException", () => {})
  await reply({ _tag: "Loaded", names: namesOf(picked), allNames: namesOf(schedules), notRun })
  for (const { schedule, times } of picked.slice(skip)) {
    const delaysFor = (policy: object) => delaysAmong(libraries, policy)
    const finding = await examine(schedule, { runtime: runtimeFor(schedule)!, error, times, delaysFor })
    await reply({ _tag: "Examined", finding })
  }
}

process.on("disconnect", () => process.exit())
process.once("message", (request: Request) => {
  const fail = (thrown: unknown) => void reply({ _tag: "Failed", why: loadError(thrown, request.sourceMap) })
  process.on("uncaughtException", fail)
  serve(request).catch(fail)
})
