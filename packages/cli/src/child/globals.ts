/** Schedules are often written with `Date` and `Math.random`, which must agree with Effect's clock and random numbers. */
import { START } from "./clock.ts"
import type { Conditions, Runtime } from "./runtime.ts"

let current: Conditions | undefined

const now = (): number => current?.clock.now ?? START

/** Call this before the module loads, as it may keep one of the functions, or a deadline or a base that it works out. */
export const replaceGlobals = (): void => {
  let seed = 1
  // Until a run begins, the numbers are those of Park and Miller's generator, as a module may need them to differ.
  Math.random = () => current?.draw ?? (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647
  performance.now = () => now() - START
  Date.now = () => Math.floor(now())
  globalThis.Date = new Proxy(Date, {
    construct: (target, args, subclass) => Reflect.construct(target, args.length > 0 ? args : [now()], subclass)
  })
}

/** Makes the globals follow the latest run. */
export const withGlobals = (runtime: Runtime): Runtime => ({
  ...runtime,
  begin: (schedule, conditions) => {
    current = conditions
    return runtime.begin(schedule, conditions)
  },
  runWaits: (effect, conditions) => {
    current = conditions
    return runtime.runWaits(effect, conditions)
  }
})
