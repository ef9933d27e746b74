/** Generated traffic against a generated dependency, on virtual time, with a throttle or without. */
import { Context, Effect, Random } from "effect"
import { Budget, Policy, Presets, Retry, Throttle } from "effect-retry"
import { VirtualTime } from "../../../cli/src/simulation/VirtualTime.ts"

export const CALLS = 400
export const UP_TO = { interactive: 1000, service: 10_000, rateLimited: 300_000 }

const randomOf = (seed: string) => Effect.runSync(Random.withSeed(Random.Random, seed))

export const workloadOf = (seed: number) => {
  const random = randomOf(`workload ${seed}`)
  const oneOf = <const A>(...options: Array<A>) => options[Math.floor(random.nextDoubleUnsafe() * options.length)]!
  const traffic = oneOf("batch", "batch", "batch after a lull", "steady")
  const trouble = oneOf("none", "none", "none", "dead route", "dead tenant", "random", "outage", "quota")
  return {
    seed,
    traffic,
    trouble,
    limit: oneOf("none", "leaky bucket", "leaky bucket", "window", "pool"),
    perSecond: oneOf(2, 5, 12, 30, 80),
    burst: oneOf(1, 5, 20),
    latency: oneOf(40, 200, 900),
    /** A refusal takes half to three times this. */
    roundTrip: oneOf(2, 20, 80),
    share: oneOf(0.03, 0.1, 0.3),
    status: trouble === "dead route" || trouble === "dead tenant" || trouble === "quota" ? 429 : oneOf(429, 429, 503),
    hints: oneOf(true, false),
    concurrency: oneOf(8, 30, 120),
    load: oneOf(0.4, 0.9, 1.6),
    preset: traffic === "steady" ? oneOf("interactive", "service", "rateLimited") : oneOf("service", "rateLimited"),
    driver: oneOf("Retry.run", "Effect.retry"),
    budget: oneOf(false, true)
  }
}

export type Workload = ReturnType<typeof workloadOf>

/** Gives 0 to accept an attempt, or the milliseconds until it would. */
const limitOf = ({ burst, latency, limit, perSecond }: Workload): ((now: number, takes: number) => number) => {
  const gap = 1000 / perSecond
  let emptyAt = 0
  const counts = new Map<number, number>()
  const places = Array.from({ length: Math.max(2, Math.round(latency / gap)) }, () => 0)
  return (now, takes) => {
    if (limit === "leaky bucket") {
      if (emptyAt - now > burst * gap) return emptyAt - now - burst * gap
      emptyAt = Math.max(emptyAt, now) + gap
    } else if (limit === "window") {
      const window = Math.floor(now / 4000)
      counts.set(window, (counts.get(window) ?? 0) + 1)
      if (counts.get(window)! > 4 * perSecond) return 4000 - (now % 4000)
    } else if (limit === "pool") {
      const free = places.findIndex((freeAt) => freeAt <= now)
      if (free < 0) return latency
      places[free] = now + takes
    }
    return 0
  }
}

export const play = (workload: Workload, throttled: boolean) => {
  const { concurrency, hints, latency, load, perSecond, preset, roundTrip, seed, share, status } = workload
  const { traffic, trouble } = workload
  const time = new VirtualTime()
  const [plan, server] = [randomOf(`calls ${seed}`), randomOf(`server ${seed}`)]
  const admit = limitOf(workload)
  const result = { succeeded: 0, refusals: 0, soundCalls: 0, soundTime: 0, finish: 0 }
  let closedAt = Infinity

  const closedFor = (isDead: boolean) => {
    if (isDead || (trouble === "random" && server.nextDoubleUnsafe() < share)) return isDead ? 30_000 : 1000
    if (result.succeeded >= CALLS / 4) closedAt = Math.min(closedAt, time.now)
    if (time.now < closedAt) return 0
    return trouble === "quota" ? 86_400_000 : trouble === "outage" ? Math.max(0, closedAt + 15_000 - time.now) : 0
  }
  const attempt = (isDead: boolean) =>
    Effect.suspend(() => {
      const takes = latency * (0.6 + 0.8 * server.nextDoubleUnsafe())
      const wait = closedFor(isDead) || admit(time.now, takes)
      if (wait === 0) return Effect.sleep(takes)
      result.refusals++
      const headers = hints && status === 429 ? { "retry-after": `${Math.ceil(wait / 1000)}` } : {}
      return Effect.delay(Effect.fail({ status, headers }), roundTrip * (0.5 + 2.5 * server.nextDoubleUnsafe() ** 4))
    })

  const program = Effect.gen(function* () {
    const byEffect = workload.driver === "Effect.retry"
    const throttle = throttled ? yield* Throttle.make(byEffect ? { maxWait: UP_TO[preset] } : {}) : undefined
    // A budget is meant to lose calls in an outage, so only plain limits are met with one.
    const budget = throttled && workload.budget && trouble === "none" ? yield* Budget.make() : undefined
    const policy = budget ? Policy.withBudget(Presets[preset], budget) : Presets[preset]
    const call = Effect.fnUntraced(function* (isDead: boolean) {
      const start = time.now
      const once = attempt(isDead)
      const run = byEffect ? Effect.retry(throttle?.run(once) ?? once, policy) : Retry.run(once, policy, { throttle })
      if (yield* Effect.isSuccess<void, unknown, never>(run)) result.succeeded++
      if (isDead) return
      result.soundCalls++
      result.soundTime += time.now - start
    })
    // A dead tenant's calls come twenty at a time.
    const isDead = Array.from({ length: CALLS }, (_, n) =>
      trouble === "dead tenant" ? n % 100 >= 80 : trouble === "dead route" && plan.nextDoubleUnsafe() < share
    )
    if (traffic === "batch after a lull") {
      for (let n = 0; n < 20; n++) yield* Effect.delay(throttle?.run(Effect.void) ?? Effect.void, 2000)
    }
    const start = time.now
    if (traffic === "steady") {
      let arrival = 0
      const arrivals = isDead.map((dead, n) => {
        if (!(trouble === "dead tenant" && dead && isDead[n - 1])) {
          arrival -= (1000 * Math.log(1 - plan.nextDoubleUnsafe())) / (perSecond * load)
        }
        return Effect.delay(call(dead), arrival)
      })
      yield* Effect.all(arrivals, { concurrency: "unbounded" })
    } else yield* Effect.forEach(isDead, call, { concurrency })
    result.finish = time.now - start
  })

  const fiber = Effect.runForkWith(Context.add(time.services(), Random.Random, randomOf(`jitter ${seed}`)))(program)
  while (time.step(Infinity));
  if (fiber.pollUnsafe()?._tag !== "Success") throw new Error(`Workload ${seed} did not end well`)
  return {
    lost: CALLS - result.succeeded,
    refusals: result.refusals,
    /** A batch is timed by its end, and steady traffic by the mean time of the calls that are not dead. */
    time: traffic === "steady" ? result.soundTime / result.soundCalls : result.finish
  }
}

type Result = ReturnType<typeof play>

/** How the throttle made things much worse, if it did. */
export const harmOf = ({ latency, preset, traffic }: Workload, plain: Result, paced: Result) => {
  const saved = (plain.lost - paced.lost) / CALLS
  const slowdown = paced.time / (plain.time + 1000)
  const outwaits = traffic === "steady" && paced.time > 2 * UP_TO[preset] + latency
  if (saved < -0.25 || (slowdown > 10 && (saved < 0.02 || outwaits))) return "grave"
  return saved < -0.1 || outwaits || (saved < 0.02 && slowdown > 2) ? "some" : undefined
}
