/** Timing, and the report's lines. */
import { Clock, Effect } from "effect"

/** Runs the work this many times. */
export type Contender = (times: number) => Promise<unknown>

const live = Clock.Clock.defaultValue()

/** The real clock, read at its real cost, but its sleep is free. */
export const sleepless: Clock.Clock = Object.assign(Object.create(live), { sleep: () => Effect.void })

/** Builds and runs an effect again and again in one fiber, as an application's own code does. */
export const inFiber =
  (call: () => Effect.Effect<unknown, unknown>): Contender =>
  (times) => {
    let done = 0
    const loop = Effect.whileLoop({ while: () => done < times, body: call, step: () => done++ })
    return Effect.runPromise(Effect.provideService(loop, Clock.Clock, sleepless))
  }

export const awaited =
  (call: () => Promise<unknown>): Contender =>
  async (times) => {
    for (let done = 0; done < times; done++) await call()
  }

export const median = (values: ReadonlyArray<number>): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!

/** Unlike the wall clock, this leaves out the time that other processes take. It counts the collector's threads. */
const cpuNanos = (): number => {
  const { system, user } = process.cpuUsage()
  return (system + user) * 1000
}

/** Median nanoseconds of CPU time for each contender. Rounds are interleaved, and each begins with another contender. */
export const compare = async <Name extends string>(
  contenders: Record<Name, Contender>,
  times: number,
  rounds = 61
): Promise<Record<Name, number>> => {
  const entries = Object.entries<Contender>(contenders).map(([name, run]) => ({
    name,
    run,
    samples: [] as Array<number>
  }))
  for (let round = -2; round < rounds; round++) {
    for (let index = 0; index < entries.length; index++) {
      const { run, samples } = entries[(index + round + 2) % entries.length]!
      const start = cpuNanos()
      await run(times)
      if (round >= 0) samples.push((cpuNanos() - start) / times)
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)])) as Record<Name, number>
}

export const heapUsed = (): number => {
  if (!globalThis.gc) throw new Error("Run node with --expose-gc")
  globalThis.gc()
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

export const table = (title: string, unit: string, figures: Record<string, number>): void => {
  console.log(`\n${title}`)
  for (const [name, figure] of Object.entries(figures)) {
    console.log(`  ${name.padEnd(52)}${Math.round(figure).toLocaleString("en").padStart(10)} ${unit}`)
  }
}

/** Prints a figure beside its goal. A miss makes the benchmark exit with 1. */
export const target = (name: string, value: number, bound: "at least" | "at most", goal: number): void => {
  const met = bound === "at least" ? value >= goal : value <= goal
  if (!met) process.exitCode = 1
  console.log(`  ${name.padEnd(52)}${value.toFixed(2).padStart(10)}    ${met ? "met" : "MISSED"}: ${bound} ${goal}`)
}

/** A ratio that has no floor. */
export const ratio = (name: string, value: number): void =>
  console.log(`  ${name.padEnd(52)}${value.toFixed(2).padStart(10)}`)
