/** Finds the schedules among a module's exports, also inside objects, namespaces, classes, lists and maps. */

const MOST_DEPTH = 8

const isContainer = (value: unknown): value is object =>
  typeof value === "function" || (typeof value === "object" && value !== null && !ArrayBuffer.isView(value))

/** Effect's own values, such as a program that is retried, hold schedules that the module does not offer. */
const isOfEffect = (value: object): boolean =>
  typeof value === "object" && typeof (value as { pipe?: unknown }).pipe === "function"

/** A getter may throw, as one for a setting that is missing does. */
const orNothing = <A>(read: () => A): A | undefined => {
  try {
    return read()
  } catch {
    return undefined
  }
}

const entriesOf = (container: object): Array<readonly [string, unknown]> =>
  container instanceof Map
    ? [...container].map(([key, value]) => [String(key), value])
    : Object.keys(container).map((key) => [key, orNothing(() => Reflect.get(container, key))])

/** In the options of `Effect.retry`, `times` limits the schedule beside it. */
const timesIn = (container: object, key: string): number | undefined => {
  const times: unknown = key === "schedule" ? Reflect.get(container, "times") : undefined
  return typeof times === "number" && Number.isInteger(times) && times >= 0 ? times : undefined
}

export interface Exported {
  /** Such as `payments`, `policies.db` or `default`. */
  readonly name: string
  readonly schedule: object
  readonly times: number | undefined
}

export interface Exports {
  readonly schedules: ReadonlyArray<Exported>
  /** The functions and Effects. One may give a schedule, but to run it could do anything. */
  readonly notRun: ReadonlyArray<string>
}

export const exportsOf = (module: object, isSchedule: (value: unknown) => boolean): Exports => {
  const visited = new Set<object>()
  const search = (name: string, value: unknown, depth: number, times?: number): Array<Exported> => {
    if (!isContainer(value)) return []
    if (isSchedule(value)) return [{ name, schedule: value, times }]
    if (depth === MOST_DEPTH || visited.has(value) || isOfEffect(value)) return []
    visited.add(value)
    return entriesOf(value).flatMap(
      ([key, child]) => orNothing(() => search(`${name}.${key}`, child, depth + 1, timesIn(value, key))) ?? []
    )
  }
  // A default export often gathers the named ones, so it comes last and they are not listed twice.
  const entries = entriesOf(module).sort(
    ([a], [b]) => Number(a === "default") - Number(b === "default") || (a < b ? -1 : 1)
  )
  const found = entries.map(([name, value]) => orNothing(() => search(name, value, 0)) ?? [])
  const isNamed = ({ name: path, schedule }: Exported) =>
    entries.some(([name, value]) => path === `default.${name}` && value === schedule)
  const isRunnable = (value: unknown) => typeof value === "function" || (isContainer(value) && isOfEffect(value))
  return {
    schedules: found.flat().filter((exported) => !isNamed(exported)),
    notRun: entries
      .filter(([, value], n) => found[n]!.length === 0 && orNothing(() => isRunnable(value)))
      .map(([name]) => name)
  }
}
