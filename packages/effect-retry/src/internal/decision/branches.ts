/** Sources made of other plans. Each keeps the tracks of its branches in its own track's memory. */
import type { Answer, Later, Offer, Plan, Reason, Source } from "./plan.ts"
import { after } from "./plan.ts"
import type { Run } from "./run.ts"
import { Track } from "./run.ts"

const waitOf = (offer: Offer): number => Math.max(offer.delay, offer.hint)

const pairOf = (track: Track, first: Plan, second: Plan): readonly [Track, Track] =>
  (track.memory ??= [new Track(first, track.start), new Track(second, track.start)]) as [Track, Track]

const delegate = (track: Track, branch: Track, run: Run, cap: number): Answer | Later => {
  track.granting = [branch]
  return branch.propose(run, cap)
}

const isReset = (source: Source): source is Reset => "healthy" in source

const resetsIn = (source: Source): ReadonlyArray<number> => [
  ...(isReset(source) ? [source.healthy] : []),
  ...source.branches.flatMap((plan) => resetsIn(plan.source))
]

/** For a source that can go on without asking a branch: notes long attempts for each `resetAfter` inside it. */
const notingHealth = <S extends Source>(source: S): S => {
  const durations = resetsIn(source)
  const offer: Source["offer"] = (track, run, cap) => {
    for (const healthy of durations) if (run.ran >= healthy) (run.healthyAt ??= new Map()).set(healthy, run.elapsed)
    return source.offer(track, run, cap)
  }
  return { ...source, offer }
}

export const both = (first: Plan, second: Plan, text: string): Source => ({
  kind: "both",
  text,
  branches: [first, second],
  offer: (track, run, cap) => {
    const [left, right] = (track.granting = pairOf(track, first, second))
    return after(left.propose(run, cap), (a) =>
      after(right.propose(run, cap), (b) => {
        if (b === "Fatal") return b
        if (typeof a === "string") return a
        if (typeof b === "string") return b
        const hinted = a.hint >= b.hint ? a : b
        return { ...hinted, delay: Math.max(a.delay, b.delay), room: Math.min(a.room, b.room) }
      })
    )
  }
})

/** A branch of `either`. It sits out an error that its guard refuses, and is over for good once a limit refuses. */
class Side extends Track {
  private ended: Reason | undefined
  private endedAt = Infinity

  ask(parent: Track, run: Run, cap: number): Answer | Later {
    return after(this.propose(run, cap), (answer) => {
      if (this.endedAt < parent.retries) return answer === "Fatal" ? answer : this.ended!
      this.ended = typeof answer === "string" && answer !== "Fatal" ? answer : undefined
      this.endedAt = this.ended ? parent.retries : Infinity
      return answer
    })
  }

  /** The reason of the side that went on longer is the reason of the whole. */
  outlasted(other: Side): boolean {
    return this.endedAt >= other.endedAt
  }
}

export const either = (first: Plan, second: Plan, text: string): Source =>
  notingHealth({
    kind: "either",
    text,
    branches: [first, second],
    offer: (track, run, cap) => {
      const [left, right] = (track.memory ??= [new Side(first, track.start), new Side(second, track.start)]) as [
        Side,
        Side
      ]
      return after(left.ask(track, run, cap), (a) =>
        after(right.ask(track, run, cap), (b) => {
          if (typeof a !== "string") {
            track.granting = typeof b === "string" ? [left] : [left, right]
            return typeof b === "string" ? a : { ...(waitOf(a) <= waitOf(b) ? a : b), room: Math.max(a.room, b.room) }
          }
          track.granting = [right]
          return typeof b !== "string" || a === "Fatal" || (b !== "Fatal" && !left.outlasted(right)) ? b : a
        })
      )
    }
  })

export const andThen = (first: Plan, second: Plan, text: string): Source => ({
  kind: "andThen",
  text,
  branches: [first, second],
  offer: (track, run, cap) => {
    const tracks = (track.memory ??= [new Track(first, track.start)]) as [Track, Track?]
    if (tracks[1]?.retries) return delegate(track, tracks[1], run, cap)
    return after(delegate(track, tracks[0], run, cap), (answer) =>
      typeof answer === "string"
        ? delegate(track, (tracks[1] = new Track(second, run.elapsed)), run, cap)
        : // The end of the first branch's time is not the end of the policy.
          { ...answer, room: Infinity }
    )
  }
})

export interface Case {
  readonly matches: (error: unknown) => boolean
  /** The user's own predicate expects the user's errors, so it is not shown a failure of our making. */
  readonly isPredicate: boolean
  readonly plan: Plan
}

export interface Match extends Source {
  /** The tag of each branch but the fallback, when the cases were given by tag. */
  readonly tags: ReadonlyArray<string> | undefined
}

export const match = (cases: ReadonlyArray<Case>, tags: Match["tags"], text: string): Match => {
  const choose = (run: Run): number => {
    const index = cases.findIndex(({ isPredicate, matches }) => (run.guarded || !isPredicate) && matches(run.error))
    // A failure that guards do not judge is retried even when no case wants it.
    return run.guarded ? index : Math.max(0, index)
  }
  return notingHealth<Match>({
    kind: "match",
    text,
    tags,
    branches: cases.map(({ plan }) => plan),
    concerned: (run) => {
      const chosen = cases[choose(run)]
      return chosen ? [chosen.plan] : []
    },
    offer: (track, run, cap) => {
      const index = choose(run)
      if (index < 0) return "Fatal"
      const tracks = (track.memory ??= []) as Array<Track>
      return delegate(track, (tracks[index] ??= new Track(cases[index]!.plan, track.start)), run, cap)
    }
  })
}

export interface Reset extends Source {
  readonly healthy: number
}

export const resetAfter = (plan: Plan, healthy: number, text: string): Reset => ({
  kind: "resetAfter",
  text,
  healthy,
  branches: [plan],
  offer: (track, run, cap) => {
    const inner = (track.memory ??= new Track(plan, track.start)) as Track
    const missed = run.healthyAt?.get(healthy) ?? 0
    if (run.ran >= healthy) track.memory = new Track(plan, run.elapsed)
    else if (missed > inner.start) track.memory = new Track(plan, missed)
    return delegate(track, track.memory as Track, run, cap)
  }
})
