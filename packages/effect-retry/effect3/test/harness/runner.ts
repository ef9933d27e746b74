/** What the shared tests use of @effect/vitest, on Effect 3 and its own `TestClock`. */
import { Cause, Effect, Exit, Layer, Logger, TestContext } from "effect"
import * as Vitest from "vitest"
import { Logs } from "./clocks.ts"
import * as Four from "./effect4.ts"

export * from "vitest"

type Body = (...args: Array<any>) => Effect.Effect<unknown, unknown, any>

interface Tester {
  (name: string, body: Body, timeout?: number): void
  readonly each: (cases: Array<unknown>) => (name: string, body: Body) => void
  readonly skipIf: (condition: unknown) => Tester
}

const live = async (effect: Effect.Effect<unknown, unknown, any>, signal?: AbortSignal) => {
  const exit = await Effect.runPromiseExit(Effect.scoped(effect) as Effect.Effect<unknown>, signal && { signal })
  if (Exit.isFailure(exit)) throw Cause.originalError(Cause.squash(exit.cause))
  return exit.value as void
}

const simulated: typeof live = (effect, signal) => {
  const logs: Array<unknown> = []
  const logger = Logger.replace(
    Logger.defaultLogger,
    Logger.make(({ message }) => logs.push(message))
  )
  return live(
    Effect.provide(Effect.scoped(effect), [TestContext.TestContext, logger, Layer.succeed(Logs, logs)]),
    signal
  )
}

const propWith =
  (run: (body: any, values: unknown) => unknown) => (name: string, inputs: any, body: any, options?: any) =>
    Vitest.it(name, { timeout: options?.timeout }, async () => {
      const { Arbitrary } = Four
      const compiled = Object.entries<any>(inputs).map(([key, input]) => [
        key,
        Arbitrary.isArbitrary(input) ? input : Arbitrary.schema(input)
      ])
      const all = Arbitrary.all(
        Array.isArray(inputs) ? compiled.map(([, input]) => input) : Object.fromEntries(compiled)
      )
      const holds = (values: unknown) =>
        Four.Effect.tryPromise({ try: async () => (await run(body, values)) !== false, catch: (error) => error })
      const failure = Arbitrary.formatCheckFailure(
        await Four.Effect.runPromise(Arbitrary.checkEffect(all, holds, options?.arbitrary))
      )
      if (failure) throw new Error(failure)
    })

const testerFor = (run: typeof live, test: typeof Vitest.it.skip = Vitest.it): Tester =>
  Object.assign(
    (name: string, body: Body, timeout?: number) =>
      test(
        name,
        (context) =>
          run(
            Effect.suspend(() => body(context)),
            context.signal
          ),
        timeout
      ),
    {
      each: (cases: Array<unknown>) => (name: string, body: Body) =>
        Vitest.it.for(cases)(name, (one, context) =>
          run(
            Effect.suspend(() => body(one, context)),
            context.signal
          )
        ),
      skipIf: (condition: unknown) => testerFor(run, Vitest.it.skipIf(condition)),
      prop: propWith((body, values) => run(Effect.suspend(() => body(values))))
    }
  )

const additions: Record<PropertyKey, unknown> = {
  effect: testerFor(simulated),
  live: testerFor(live),
  prop: propWith((body, values) => body(values))
}

export const it = new Proxy(Vitest.it, {
  get: (target, key) => (Object.hasOwn(additions, key) ? additions[key] : Reflect.get(target, key))
}) as typeof Vitest.it & { readonly effect: Tester; readonly live: Tester }
