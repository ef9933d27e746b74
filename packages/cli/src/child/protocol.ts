/** What the command and the process that runs a module tell each other. */

export interface Request {
  /** The module with its own imports, as one ES module. */
  readonly code: string
  readonly sourceMap: string
  readonly isCommonJs: boolean
  /** The URLs of the copies of Effect and of effect-retry that the module can reach, the nearest first. */
  readonly effects: ReadonlyArray<string>
  readonly libraries: ReadonlyArray<string>
  /** The value of `--error`. */
  readonly error: unknown
  /** The value of `--key`. */
  readonly key: string | undefined
  /** How many schedules an earlier process has dealt with. */
  readonly skip: number
}

/** One run in which every attempt fails at once. Times are milliseconds. */
export interface Observation {
  /** With every random number in the middle of its range. */
  readonly waits: ReadonlyArray<number>
  /** The first of the waits, with every random number at the top of its range. */
  readonly highWaits: ReadonlyArray<number>
  /** A schedule that is "later" was still going, but has a limit that it would reach in time. */
  readonly end: "seen" | "later" | "never"
  /** Whether the schedule looked at the error, so that another might have given another run. */
  readonly readsError: boolean
  /** The time after which a failure is no longer retried, if that is what ended the run. */
  readonly timeLimit?: number | undefined
}

export interface Finding {
  readonly description: string
  /** The policy's waits and limits, if none of them comes from a function. */
  readonly spec?: object | undefined
  readonly observation?: Observation
  /** Why it could not be run. */
  readonly failure?: string
}

export interface Loaded {
  readonly _tag: "Loaded"
  /** The names that `--key` picks out of `allNames`. */
  readonly names: ReadonlyArray<string>
  readonly allNames: ReadonlyArray<string>
  readonly notRun: ReadonlyArray<string>
}

/** After `Loaded` there is one for each name, in order. */
export interface Examined {
  readonly _tag: "Examined"
  readonly finding: Finding
}

export interface Failed {
  readonly _tag: "Failed"
  readonly why: string
}

export type Reply = Loaded | Examined | Failed
