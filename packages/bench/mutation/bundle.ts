/** Makes one function of the library and its tests, so that a fresh copy of both costs a call and no import. */
import { build } from "esbuild"
import { readFileSync, writeFileSync } from "node:fs"
import { registerHooks } from "node:module"
import { dirname, join, relative, resolve } from "node:path"
import { pathToFileURL } from "node:url"

/** Gives, for each test file, a function that loads it. They share one new copy of the library. */
export type Copy = () => Record<string, () => Promise<unknown>>

export const TESTS = "packages/effect-retry/test"

const checkout = join(import.meta.dirname, "../../..")
const collector = new URL("collector.ts", import.meta.url).href
const IMPORT = /^import [^;]*;$/gm

/** Reads the sources in the working directory, which is Stryker's sandbox. */
export const bundle = async (files: ReadonlyArray<string>): Promise<Copy> => {
  const { outputFiles } = await build({
    stdin: {
      contents: `Object.assign(loaders, {${files.map((file) => `"${file}": () => import("./${file}")`).join()}})`,
      resolveDir: resolve(TESTS)
    },
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    packages: "external",
    tsconfig: resolve("tsconfig.json"),
    ignoreAnnotations: true,
    keepNames: true,
    logLevel: "error",
    plugins: [
      {
        // Tests look for fixtures, docs and git's history, and the sandbox has no history.
        name: "paths in the checkout",
        setup: (plugin) =>
          plugin.onLoad({ filter: /\/test\/.*\.ts$/ }, ({ path }) => {
            const folder = JSON.stringify(join(checkout, relative(".", dirname(path))))
            return { contents: readFileSync(path, "utf8").replaceAll("import.meta.dirname", folder), loader: "ts" }
          })
      }
    ]
  })
  const { text } = outputFiles[0]!
  const path = resolve(TESTS, `bundle-${process.pid}.mjs`)
  const body = text.replace(IMPORT, "")
  writeFileSync(
    path,
    `${text.match(IMPORT)!.join("\n")}\nexport default (loaders = {}) => {\n${body}\nreturn loaders }`
  )
  registerHooks({
    resolve: (name, context, next) =>
      next(name === "vitest" && context.parentURL !== collector ? collector : name, context)
  })
  return (await import(pathToFileURL(path).href)).default
}
