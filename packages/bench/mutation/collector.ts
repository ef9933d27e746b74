/**
 * Takes the place of `vitest` under the mutation runner. `expect` and `vi` are Vitest's own; `describe`, `it` and the
 * hooks only note the tests, so that the runner can call them one by one.
 */
import { format } from "node:util"

export * from "vitest"

// `vi` reads its settings from the state of a Vitest worker.
Object.assign(globalThis, { __vitest_worker__: { config: {}, ctx: {} } })

type Body = (...args: Array<any>) => unknown

export interface Suite {
  readonly name: string
  readonly before: Array<Body>
  readonly after: Array<Body>
}

export interface Test {
  readonly name: string
  readonly suite: Suite
  readonly body: Body
}

let suite: Suite
let tests: Array<Test>

/** The tests that `load` declares, by their ids. An id gives a position, as a title can differ between runs. */
export const collect = async (file: string, load: () => Promise<unknown>): Promise<Map<string, Test>> => {
  suite = { name: file, before: [], after: [] }
  tests = []
  await load()
  return new Map(tests.map((test, position) => [`${file} > ${position}`, test]))
}

const title = (name: string, row: unknown) =>
  format(name, ...[row].flat().slice(0, name.match(/%[sdijo]/g)?.length ?? 0))

const ignore = () => {}

const declaring = (add: (name: string, body: Body) => void): any => {
  const declare = (name: string, ...rest: Array<unknown>) =>
    add(name, rest.find((one) => typeof one === "function") as Body)
  const table =
    (call: (body: Body, row: unknown, context: unknown) => unknown) =>
    (rows: ReadonlyArray<unknown>) =>
    (name: string, ...rest: Array<unknown>) => {
      const body = rest.find((one) => typeof one === "function") as Body
      for (const row of rows) add(title(name, row), (context) => call(body, row, context))
    }
  return Object.assign(declare, {
    each: table((body, row) => body(...[row].flat())),
    for: table((body, row, context) => body(row, context)),
    skip: ignore,
    skipIf: (skip: unknown) => (skip ? declaring(ignore) : declare),
    runIf: (run: unknown) => (run ? declare : declaring(ignore))
  })
}

export const it: any = declaring((name, body) => tests.push({ name: `${suite.name} > ${name}`, suite, body }))

export const describe: any = declaring((name, body) => {
  const outer = suite
  suite = { name: `${outer.name} > ${name}`, before: [...outer.before], after: [...outer.after] }
  body()
  suite = outer
})

export const beforeEach = (hook: Body): void => void suite.before.push(hook)

export const afterEach = (hook: Body): void => void suite.after.unshift(hook)

/** What the running test has asked to have done when it ends. The runner empties it. */
export const cleanups: Array<Body> = []

export const onTestFinished = (cleanup: Body): void => void cleanups.unshift(cleanup)
