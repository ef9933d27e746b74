/**
 * A Stryker test runner that stays in one process. Vitest starts a worker and imports Effect anew for each mutant, which
 * costs far more than the tests do. Here each mutant gets a fresh copy of the library, and the quickest tests go first.
 */
import { readFileSync, writeFileSync } from "node:fs"
import { performance } from "node:perf_hooks"
import { clearInterval, setImmediate, setInterval } from "node:timers"
import { NotesId } from "../../effect-retry/src/internal/contract.ts"
import type { Copy } from "./bundle.ts"
import { bundle } from "./bundle.ts"
import type { Test } from "./collector.ts"
import { cleanups, collect, onTestFinished } from "./collector.ts"
import { classifierFiles, coreFiles, LEFT_OUT } from "./selection.ts"

/** What instrumented code reads and writes. A copy of the library keeps the one that it was loaded with. */
interface Switchboard {
  activeMutant?: string | undefined
  currentTestId?: string | undefined
  hitCount?: number
  hitLimit?: number | undefined
  mutantCoverage?: unknown
}

interface MutantRun {
  readonly activeMutant: { readonly id: string; readonly fileName: string }
  readonly testFilter?: ReadonlyArray<string>
  readonly hitLimit?: number
}

const HUNG = "the test waits for ever"

/** Counted in time that the process is idle, so a busy machine does not use it up. The tests run on virtual time. */
const PATIENCE = 1500

/** The dry run leaves the tests' ids here for every worker, quickest first. */
const ORDER = "test-order.json"

const fileOf = (id: string) => id.slice(0, id.indexOf(" > "))

let onStray: (error: unknown) => void = () => {}

/** Why the test failed, if it did. As in Vitest, an error that nobody handles is a failure. */
const failureOf = async ({ body, suite }: Test): Promise<string | undefined> => {
  const abort = new AbortController()
  const start = performance.eventLoopUtilization()
  const stray = Promise.withResolvers<never>()
  onStray = stray.reject
  const watch = setInterval(() => performance.eventLoopUtilization(start).idle > PATIENCE && stray.reject(HUNG), 100)
  const run = async () => {
    for (const hook of suite.before) await hook()
    await body({ signal: abort.signal, onTestFinished })
    await new Promise((resolve) => setImmediate(resolve))
  }
  try {
    await Promise.race([run(), stray.promise])
    return undefined
  } catch (error) {
    abort.abort()
    return String(error).slice(0, 300)
  } finally {
    clearInterval(watch)
    for (const hook of [...cleanups.splice(0), ...suite.after]) await hook()
  }
}

class Runner {
  static inject = []
  #copy!: Copy
  #order: ReadonlyArray<string> | undefined
  #classifier = classifierFiles()
  #files = [...this.#classifier, ...coreFiles()]

  capabilities() {
    return { reloadEnvironment: true }
  }

  async init() {
    this.#copy = await bundle(this.#files)
    process.on("uncaughtException", (error) => onStray(error))
    process.on("unhandledRejection", (error) => onStray(error))
  }

  /** A fresh copy of the library, as a function that gives a file's tests. */
  #open(switchboard: Switchboard) {
    Object.assign(globalThis, { __stryker__: switchboard })
    Reflect.deleteProperty(globalThis, NotesId)
    const loaders = this.#copy()
    const loaded = new Map<string, Map<string, Test>>()
    return async (file: string) => loaded.get(file) ?? loaded.set(file, await collect(file, loaders[file]!)).get(file)!
  }

  async dryRun() {
    const switchboard: Switchboard = {}
    const testsIn = this.#open(switchboard)
    const tests = []
    for (const file of this.#files) {
      for (const [id, test] of await testsIn(file)) {
        if (LEFT_OUT.test(test.name)) continue
        const start = performance.now()
        switchboard.currentTestId = id
        const failureMessage = await failureOf(test)
        switchboard.currentTestId = undefined
        const status = failureMessage === undefined ? 0 : 1
        tests.push({ id, name: test.name, status, failureMessage, timeSpentMs: performance.now() - start })
      }
    }
    writeFileSync(ORDER, JSON.stringify(tests.toSorted((a, b) => a.timeSpentMs - b.timeSpentMs).map(({ id }) => id)))
    return { status: "complete", tests, mutantCoverage: switchboard.mutantCoverage }
  }

  async #firstFailure(ids: ReadonlyArray<string>, switchboard: Switchboard) {
    const testsIn = this.#open(switchboard)
    try {
      for (const id of ids) {
        const failure = await testsIn(fileOf(id)).then(
          (tests) => (tests.has(id) ? failureOf(tests.get(id)!) : "its file has no such test"),
          (error) => `its file does not load: ${error}`
        )
        if (failure !== undefined) return { id, failure }
      }
      return undefined
    } finally {
      // Whatever the tests left running goes on without the mutant.
      switchboard.activeMutant = undefined
    }
  }

  async mutantRun({ activeMutant, hitLimit, testFilter }: MutantRun) {
    this.#order ??= JSON.parse(readFileSync(ORDER, "utf8")) as Array<string>
    const inClassifier = activeMutant.fileName.includes("/classify/")
    const covering = testFilter && new Set(testFilter)
    const ids = this.#order.filter((id) => covering?.has(id) ?? this.#classifier.includes(fileOf(id)) === inClassifier)
    const switchboard = { activeMutant: activeMutant.id, hitCount: 0, hitLimit }
    const found = await this.#firstFailure(ids, switchboard)
    if (!found) return { status: "survived", nrOfTests: ids.length }
    const { failure, id } = found
    // A failure counts only if the same test then passes without the mutant. Stryker tries again in a new process.
    if (await this.#firstFailure([id], {})) process.exit(1)
    if (switchboard.hitCount > (hitLimit ?? Infinity)) return { status: "timeout", reason: `an endless loop in ${id}` }
    if (failure === HUNG) return { status: "timeout", reason: `${HUNG}: ${id}` }
    return { status: "killed", killedBy: [id], failureMessage: failure, nrOfTests: ids.indexOf(id) + 1 }
  }
}

export const strykerPlugins: ReadonlyArray<unknown> = [
  { kind: "TestRunner", name: "in-process", injectableClass: Runner }
]
