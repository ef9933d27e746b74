/** The shape of the package: what it exports, and what it takes from Effect. */
import { expect, it } from "@effect/vitest"
import { existsSync, readFileSync } from "node:fs"
import { dirname, join, relative } from "node:path"
import { exportsOf } from "./support/exportsOf.ts"

const root = join(import.meta.dirname, "../../..")
const src = join(root, "packages/effect-retry/src")
const read = (path: string) => readFileSync(path, "utf8")
const manifest = JSON.parse(read(join(src, "../package.json")))

const entries: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries<any>(manifest.exports).flatMap(([path, target]) =>
      // The entries for Effect 3 export the same, as its own tests check.
      target.default && !path.startsWith("./effect3")
        ? [[join("effect-retry", path), join(src, target.default.replace("./dist/", "").replace(".js", ".ts"))]]
        : []
    )
  ),
  "effect-retry-cli": join(root, "packages/cli/src/index.ts")
}

it("the exports are the ones listed, and each has a doc comment", async () => {
  const lines = Object.entries(entries).flatMap(([entry, path]) =>
    exportsOf(path)
      .map(({ name }) => `${entry} ${name}`)
      .toSorted()
  )
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(join(root, "exports.txt"))
  expect(
    Object.values(entries)
      .flatMap(exportsOf)
      .filter(({ comment }) => !comment)
  ).toEqual([])

  const values = await Promise.all(
    Object.entries(entries).map(async ([entry, path]) =>
      Object.entries<any>(await import(path)).flatMap(([name, value]) =>
        entry !== entry.toLowerCase() || typeof value === "function"
          ? [`${entry} ${name}`]
          : Object.keys(value).map((member) => `${entry} ${name}.${member}`)
      )
    )
  )
  expect(new Set(values.flat())).toEqual(new Set(lines.filter((line) => !line.endsWith("(type)"))))
})

it("the root manifest, which a git install uses, agrees with the package's", () => {
  const atRoot = JSON.parse(read(join(root, "package.json")).replaceAll("packages/effect-retry/", ""))
  const shared = ["name", "version", "files", "typesVersions", "peerDependencies", "peerDependenciesMeta", "engines"]
  for (const key of shared) expect(atRoot[key], key).toEqual(manifest[key])
  expect([atRoot.dependencies, manifest.dependencies]).toEqual([undefined, undefined])
  // Bun builds nothing when it installs from git, so there the types fall back on the source.
  const withFallback = Object.entries<any>(manifest.exports).map(([path, target]) => [
    path,
    target.bun ? { ...target, types: [target.types, target.bun] } : target
  ])
  // The order of conditions counts.
  expect(JSON.stringify(atRoot.exports, null, 1)).toBe(JSON.stringify(Object.fromEntries(withFallback), null, 1))
})

/** A source file without its doc comments, whose examples have imports too. */
const codeOf = (path: string) => read(path).replace(/\/\*\*[^]*?\*\//g, "")

const importsOf = (path: string) =>
  [...codeOf(path).matchAll(/^(?:import|export) (?!type\b)[^"=(]*? from "(.*)"/gm)].map(([, specifier]) => specifier!)

const reachable = (...paths: Array<string>) => {
  const found = new Set(paths)
  for (const path of found) {
    if (path.startsWith(src))
      for (const specifier of importsOf(path))
        found.add(specifier.startsWith(".") ? join(dirname(path), specifier) : specifier)
  }
  return [...found].map((path) => (path.startsWith(src) ? relative(src, path) : path))
}

it("the root entry uses only what Effect marks stable", () => {
  const effect = join(root, "node_modules/effect/src")
  const unstable = (module: string) => {
    const path = join(effect, `${module.replace("effect/", "")}.ts`)
    if (!/^effect\/\w+$/.test(module) || !existsSync(path)) return undefined
    return [
      ...read(path).matchAll(
        /@stability (?:unstable|experimental)(?:(?!\*\/)[^])*\*\/\nexport (?:const|function|class) (\w+)/g
      )
    ].map(([, name]) => name!)
  }
  expect(unstable("effect/Effect")).toContain("withExecutionPlan")
  const offences = reachable(`${src}/index.ts`)
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) =>
      importsOf(join(src, path))
        .filter((specifier) => !specifier.startsWith("."))
        .flatMap(
          (module) =>
            unstable(module)
              ?.filter((name) => new RegExp(`\\b${name}\\b`).test(codeOf(join(src, path))))
              .map((name) => `${path}: ${module} ${name}`) ?? [`${path}: ${module}`]
        )
    )
  expect(offences).toEqual([])
})
