/** One contender's clients call the dependency under `Effect.retry`, with the library's own budgets and throttles. */
import { Budget, Policy, Throttle, TransientError } from "effect-retry"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { scenarios } from "./scenarios.ts"
import type { Contender, SimulationSettings } from "./settings.ts"
import { SimulationError } from "./settings.ts"
import type { Dependency, Answer } from "./storms.ts"
import { VirtualTime } from "./VirtualTime.ts"

/** What happened in a stretch of time. */
export interface Counts {
  /** The calls that began in it. */
  calls: number
  /** How many of those succeeded. */
  successes: number
  attempts: number
  /** The attempts that were throttled. */
  refusals: number
  /** The calls that succeeded in it, whenever they began. */
  done: number
}

export const noCounts = (): Counts => ({ calls: 0, successes: 0, attempts: 0, refusals: 0, done: 0 })

export interface Trial {
  /** By the second. */
  readonly counts: ReadonlyMap<number, Counts>
  /** The calls that began while the dependency was in passing trouble. */
  readonly caught: Counts
  /** When the last call ended, unless some never did. */
  readonly finish: number | undefined
}

/** A trial made more attempts than it may. */
export class TooLarge extends SimulationError {}

const GRACE = 600_000
const DAY = 86_400_000

const randomFor = ({ seed }: SimulationSettings, purpose: string) =>
  Random.withSeed(Random.Random, `${seed} ${purpose}`)

export const dependencyOf = (settings: SimulationSettings): Effect.Effect<Dependency> =>
  Effect.map(randomFor(settings, "faults"), (faults) =>
    scenarios[settings.scenario].model({
      rate: settings.rate / 1000,
      duration: settings.seconds * 1000,
      random: () => faults.nextDoubleUnsafe()
    })
  )

/** An error is dear to make, and a simulation has few kinds. */
const results = (hints: boolean | undefined) => {
  const failure = Effect.fail(new TransientError({ cause: "failed" }))
  const refusals: Array<typeof failure> = []
  return ({ opensIn = 0, outcome }: Answer) => {
    if (outcome !== "throttled") return outcome === "success" ? Effect.void : failure
    const seconds = hints ? Math.ceil(opensIn / 1000) : 0
    const retryAfter = seconds > 0 ? seconds * 1000 : undefined
    return (refusals[seconds] ??= Effect.fail(new TransientError({ cause: "throttled", throttled: true, retryAfter })))
  }
}

/** Gives a client's way to make a call. That gives whether it succeeded, or `"Fatal"` if the policy's guards refuse the error. */
const clientOf = Effect.fnUntraced(function* ({ budget, policy, throttle }: Contender) {
  const gate = throttle ? yield* Throttle.make() : undefined
  const own = (budget ? Policy.withBudget(policy, yield* Budget.make(budget)) : policy) as Policy.Policy
  return (attempt: Effect.Effect<boolean, TransientError<string>>) =>
    Effect.retryOrElse(gate?.run(attempt) ?? attempt, own, (_, status) =>
      Effect.succeed(status?.reason === "Fatal" && "Fatal")
    )
})

export const trial: (
  settings: SimulationSettings,
  contender: Contender,
  mostAttempts: number,
  progress: (done: number) => Effect.Effect<void>
) => Effect.Effect<Trial, SimulationError> = Effect.fnUntraced(function* (settings, contender, mostAttempts, progress) {
  const { batch } = settings
  const time = new VirtualTime()
  const fork = Effect.runForkWith(Context.add(time.services(), Random.Random, yield* randomFor(settings, "jitter")))
  const dependency = yield* dependencyOf(settings)
  const [from, to] = dependency.fault ?? [0, 0]
  const resultOf = results(settings.hints)

  const counts = new Map<number, Counts>()
  const current = (): Counts => {
    const second = Math.floor(time.now / 1000)
    return counts.get(second) ?? counts.set(second, noCounts()).get(second)!
  }
  const caught = noCounts()
  let [attempts, begun, ended, finish, fatal] = [0, 0, 0, 0, false]
  let defect: Cause.Cause<unknown> | undefined

  const attemptOf = (call: number) =>
    Effect.callback<boolean, TransientError<string>>((resume) => {
      const answer = dependency.attempt(time.now, call)
      attempts++
      current().attempts++
      if (answer.outcome === "throttled") current().refusals++
      time.after(answer.takes, () => resume(Effect.as(resultOf(answer), true)))
    })
  const clients = yield* Effect.replicateEffect(clientOf(contender), settings.clients)

  const call = (client: number, next?: () => void) => {
    const tallies = time.now >= from && time.now < to ? [current(), caught] : [current()]
    for (const tally of tallies) tally.calls++
    fork(clients[client]!(attemptOf(begun++))).addObserver((exit) => {
      ended++
      finish = time.now
      if (exit._tag === "Failure") defect ??= exit.cause
      else if (exit.value === "Fatal") fatal = true
      else if (exit.value) {
        for (const tally of tallies) tally.successes++
        current().done++
      }
      next?.()
    })
  }

  if (batch) {
    const left = clients.map((_, client) => Math.ceil((batch.calls - client) / clients.length))
    const work = (client: number) => left[client]!-- > 0 && call(client, () => work(client))
    for (let worker = 0; worker < batch.concurrency; worker++) work(worker % clients.length)
  } else {
    const arrivals = yield* randomFor(settings, "arrivals")
    const arrive = () =>
      time.after((-Math.log(1 - arrivals.nextDoubleUnsafe()) * 1000) / settings.rate, () => {
        if (time.now >= settings.seconds * 1000) return
        call(Math.floor(arrivals.nextDoubleUnsafe() * clients.length))
        arrive()
      })
    arrive()
  }

  const end = batch ? DAY : settings.seconds * 1000 + GRACE
  const expected = batch?.calls ?? settings.rate * settings.seconds
  for (let events = 1; time.step(end) && !defect; events++) {
    if (fatal) {
      return yield* new SimulationError({
        message: `"${contender.name}" does not retry the simulated failure, which is a TransientError with none of your tags. Let it retry every error, as with --retry-on all`
      })
    }
    if (attempts > mostAttempts) {
      return yield* new TooLarge({
        message: `"${contender.name}" made more than ${mostAttempts.toLocaleString("en")} attempts. Limit it, or make fewer calls`
      })
    }
    if (events % 20_000 === 0) {
      yield* Effect.andThen(progress(Math.min(1, Math.max(ended / expected, time.now / end))), Effect.yieldNow)
    }
  }
  if (defect) return yield* Effect.die(Cause.squash(defect))
  if (begun === 0) return yield* new SimulationError({ message: "No call arrived. Raise rate or seconds" })
  return { counts, caught, finish: ended === begun ? finish : undefined }
})
