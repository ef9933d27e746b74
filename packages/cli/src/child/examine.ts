/** Learns what one schedule does: from its plan if it is a policy, and otherwise by running it. */
import { MOST_ATTEMPTS, observe } from "./observe.ts"
import { isPolicy, readPolicy } from "./plan.ts"
import type { Finding } from "./protocol.ts"
import type { Begin, Runtime } from "./runtime.ts"
import { describeThrown } from "./thrown.ts"

/** `Policy.delays`, of the copy of the library that made a policy. */
export type Delays = (policy: never, options: { readonly limit: number; readonly error?: unknown }) => unknown

export interface Options {
  readonly runtime: Runtime
  readonly error: unknown
  /** A limit on retries that is set beside the schedule. */
  readonly times?: number | undefined
  readonly delaysFor: (policy: object) => Promise<Delays | undefined>
}

const failureOf = (thrown: unknown, error: unknown): string => {
  const message = describeThrown(thrown)
  const service = /Service not found:? ?(.*?)(?: \(defined at .*)?$/m.exec(message)
  if (service) return `it needs the service ${service[1]}`.trim()
  return `it threw ${message}${error === undefined ? ". If a guard reads the error, give one with --error" : ""}`
}

/** `Policy.delays` tells no observer and spends no budget. Without an error, it asks no guard either. */
const dryRunOf =
  (policy: object, delays: Delays, { error, runtime }: Options): Begin =>
  async (conditions) => {
    const options = { limit: MOST_ATTEMPTS, ...(error !== undefined && { error: conditions.error }) }
    const waits = (await runtime.runWaits(delays(policy as never, options), conditions)).values()
    return async () => waits.next().value
  }

const limitedTo =
  (times: number, begin: Begin): Begin =>
  async (conditions) => {
    const step = await begin(conditions)
    let retries = 0
    return async () => (retries++ < times ? step() : undefined)
  }

const UNREPEATABLE = "two runs differed, so it keeps state between calls, or has random numbers or a clock of its own"

export const examine = async (schedule: object, options: Options): Promise<Finding> => {
  const { error, runtime, times = Infinity } = options
  const reading = readPolicy(schedule, times)
  const text = isPolicy(schedule) ? `${schedule as unknown as string}` : "a stock schedule"
  const known = { description: times < Infinity ? `${text}, with times: ${times}` : text, spec: reading?.spec }
  if (known.spec && error === undefined) return known
  try {
    const delays = isPolicy(schedule) ? await options.delaysFor(schedule) : undefined
    const begin: Begin = delays
      ? dryRunOf(schedule, delays, options)
      : (conditions) => runtime.begin(schedule, conditions)
    const seen = await observe(limitedTo(times, begin), error)
    if (!seen) return { ...known, failure: UNREPEATABLE }
    const end = seen.end === "never" && (reading?.isLimited || times < Infinity) ? "later" : seen.end
    // A dry run has no placeholder to watch, so a stock guard inside a policy shows only by refusing.
    const readsError = seen.readsError || reading?.hasMatch === true || (!!delays && seen.waits.length === 0)
    return { ...known, observation: { ...seen, end, readsError } }
  } catch (thrown) {
    return { ...known, failure: failureOf(thrown, error) }
  }
}
