/** The attempts of one test run. */
import type { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Recorder } from "../contract.ts"

/**
 * What happened in a run. It lists the attempts of every `script` in the program, in the order in which they began.
 * A program that runs no script has the attempts of everything that runs under a policy listed instead.
 */
export interface Timeline<A, E> {
  readonly exit: Exit.Exit<A, E>
  /** When the program ended. */
  readonly elapsed: number
  /** When each attempt began. */
  readonly starts: ReadonlyArray<number>
  /** From the end of each attempt to the start of the next; negative where they overlap. */
  readonly waits: ReadonlyArray<number>
  /** An attempt whose end was not seen has no `exit`, and ends with the program. */
  readonly attempts: ReadonlyArray<{
    readonly start: number
    readonly end: number
    readonly exit: Exit.Exit<unknown, unknown> | undefined
  }>
}

type End = (exit: Exit.Exit<unknown, unknown>) => void

interface Entry {
  readonly start: number
  end?: number
  exit?: Exit.Exit<unknown, unknown>
}

export class Recording {
  readonly #clock: Clock
  readonly #maxSteps: number
  readonly #scripted: Array<Entry> = []
  readonly #underPolicy: Array<Entry> = []
  /** How far each script has got, so that one script serves many runs. */
  readonly #positions = new Map<object, number>()
  /** For a fiber whose policy has just offered a retry: when that was, and how to note that the retry begins. */
  readonly #offered = new WeakMap<object, { readonly at: number; readonly begin: () => void }>()

  constructor(clock: Clock, maxSteps: number) {
    this.#clock = clock
    this.#maxSteps = maxSteps
  }

  /** Scripts say exactly which operation a test means. Without one, it means whatever runs under a policy. */
  get attempts(): ReadonlyArray<Readonly<Entry>> {
    return this.#scripted.length > 0 ? this.#scripted : this.#underPolicy
  }

  get isEndless(): boolean {
    return this.#scripted.length > this.#maxSteps
  }

  #begin(entries: Array<Entry>): End {
    const entry: Entry = { start: this.#clock.currentTimeMillisUnsafe() }
    entries.push(entry)
    return (exit) => void Object.assign(entry, { end: this.#clock.currentTimeMillisUnsafe(), exit })
  }

  play<A, E, R>(steps: ReadonlyArray<Effect.Effect<A, E, R>>): Effect.Effect<A, E, R> {
    const end = this.#begin(this.#scripted)
    // A run with no waits never hands control to the clock, so it is held here for the kit to find.
    if (this.isEndless) return Effect.never
    return Effect.onExit(nextOf(steps, this.#positions), (exit) => Effect.sync(() => end(exit)))
  }

  readonly recorder: Recorder = {
    begin: () => this.#begin(this.#underPolicy),
    watch: <Step extends (now: number, input: unknown) => any>(step: Step) => {
      let end: End | undefined = this.#begin(this.#underPolicy)
      const begin = () => void (end = this.#begin(this.#underPolicy))
      return ((now, input) =>
        Effect.withFiber((fiber) => {
          end?.(Exit.fail(input))
          end = undefined
          const note = () => this.#offered.set(fiber, { at: this.#clock.currentTimeMillisUnsafe(), begin })
          return Effect.tap(step(now, input) as Effect.Effect<unknown>, () => Effect.sync(note))
        })) as Step
    }
  }

  /** Effect's drivers sleep straight after a step, if they take its retry up. Gives what to do when that sleep ends. */
  fallsAsleep(fiber: object): (() => void) | undefined {
    const offered = this.#offered.get(fiber)
    this.#offered.delete(fiber)
    return offered?.at === this.#clock.currentTimeMillisUnsafe() ? offered.begin : undefined
  }
}

export const CurrentRecording: Context.Reference<Recording | undefined> = /* @__PURE__ */ Context.Reference<
  Recording | undefined
>("effect-retry/Recording/2", { defaultValue: () => undefined })

const nextOf = <A>(steps: ReadonlyArray<A>, positions: Map<object, number>): A => {
  const position = positions.get(steps) ?? 0
  positions.set(steps, position + 1)
  return steps[Math.min(position, steps.length - 1)]!
}

export const scriptOf = <A, E, R>(steps: ReadonlyArray<Effect.Effect<A, E, R>>): Effect.Effect<A, E, R> => {
  const unrecorded = new Map<object, number>()
  return Effect.withFiber((fiber) => fiber.getRef(CurrentRecording)?.play(steps) ?? nextOf(steps, unrecorded))
}
