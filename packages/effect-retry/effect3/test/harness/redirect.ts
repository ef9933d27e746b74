/** Where the imports of a shared test lead when it runs on Effect 3. */
import { existsSync } from "node:fs"
import { dirname, join, relative, resolve } from "node:path"

const library = join(import.meta.dirname, "../../..")
const [shared, staged, ...tests] = ["src", "effect3/.generated/src", "test", "../sdk-tests/test"].map((path) =>
  join(library, path)
)

const STAND_INS: Record<string, string> = {
  effect: "core.ts",
  "effect/encoding": "events.ts",
  "effect/http": "platform.ts",
  "@effect/platform-node": "node.ts",
  "effect/testing": "clocks.ts",
  "../support/exporters.ts": "exporters.ts",
  "@effect/vitest": "runner.ts"
}

export const redirect = (specifier: string, importer: string): string | undefined => {
  const entry = /^effect-retry(?:\/effect3)?(?:\/(\w+))?$/.exec(specifier)
  const own = entry && join(staged!, `${entry[1] ?? "index"}.ts`)
  if (own && existsSync(own)) return own
  if (!tests.some((folder) => importer.startsWith(`${folder}/`))) return undefined
  if (specifier in STAND_INS) return join(import.meta.dirname, STAND_INS[specifier]!)
  const path = resolve(dirname(importer), specifier)
  return specifier.startsWith(".") && path.startsWith(`${shared}/`) ? join(staged!, relative(shared!, path)) : undefined
}

/** With EFFECT3_FROM, this folder takes Effect and its packages from the project there, and not the oldest. */
export const askingFrom = (specifier: string, importer: string): string | undefined =>
  process.env.EFFECT3_FROM &&
  /^(effect|@effect\/[\w-]+)(\/|$)/.test(specifier) &&
  importer.startsWith(join(library, "effect3/"))
    ? join(process.env.EFFECT3_FROM, "package.json")
    : undefined
