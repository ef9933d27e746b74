/**
 * Finds the properties of an error on which a judgement rests. Rules are plain functions, a user's or another version's
 * too, so they are not asked: they are shown a stand-in that notes what they read. Each property is then hidden in turn,
 * and stays hidden if the judgement holds without it. What is left is what mattered.
 */
import { isObject } from "./search.ts"

type Reads = Map<string, unknown>

const pathTo = (path: string, key: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(key) ? `${path}.${key}` : `${path}[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`

const standIn = (value: unknown, path: string, reads: Reads, hidden: ReadonlySet<string>): unknown => {
  if (hidden.has(path)) return undefined
  if (value !== undefined) reads.set(path, value)
  if (!isObject(value) && typeof value !== "function") return value
  const real = value as Record<string | symbol, any>
  // The target is a blank, as a proxy may not differ from a frozen one.
  return new Proxy(Array.isArray(real) ? [] : {}, {
    get: (_, key) => {
      const found = real[key]
      if (typeof key === "symbol") return typeof found === "function" ? found.bind(real) : found
      if (typeof found !== "function" || key === "constructor") return standIn(found, pathTo(path, key), reads, hidden)
      // Methods run on the real thing, which may have private fields. `headers.get(name)` reads a property.
      return (...args: Array<unknown>) => {
        const result = found.apply(real, args)
        return key === "get" ? standIn(result ?? undefined, pathTo(path, String(args[0])), reads, hidden) : result
      }
    },
    has: (_, key) => key in real,
    ownKeys: () => Reflect.ownKeys(real),
    getOwnPropertyDescriptor: (blank, key) => {
      const found = Reflect.getOwnPropertyDescriptor(real, key)
      return Reflect.getOwnPropertyDescriptor(blank, key) ?? (found && { ...found, configurable: true })
    },
    getPrototypeOf: () => Reflect.getPrototypeOf(real)
  })
}

/** The values by their paths, which start with `root`. Empty when the judgement is of the error as a whole. */
export const evidenceOf = (
  holds: (error: unknown) => boolean,
  error: unknown,
  root: string
): Record<string, unknown> => {
  const hidden = new Set<string>()
  const trial = (): Reads | undefined => {
    const reads: Reads = new Map()
    try {
      return holds(standIn(error, root, reads, hidden)) ? reads : undefined
    } catch {
      return undefined
    }
  }
  let needed = trial() ?? new Map<string, unknown>()
  const tried = new Set([root])
  for (;;) {
    // From the last, so that of two properties that would each do, the one that the rule prefers is left.
    const path = [...needed.keys()].reverse().find((path) => !tried.has(path))
    if (path === undefined) break
    tried.add(path)
    hidden.add(path)
    const reads = trial()
    // A rule that now reads something new has found another way to the same answer, which is not the way it took.
    if (reads && [...reads].every(([read, value]) => needed.has(read) || isObject(value))) needed = reads
    else hidden.delete(path)
  }
  const paths = [...needed.keys()]
  const isLeaf = (path: string) => !paths.some((other) => other.startsWith(`${path}.`) || other.startsWith(`${path}[`))
  return Object.fromEntries([...needed].filter(([path]) => path !== root && isLeaf(path)))
}
