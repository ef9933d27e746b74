/** Turns a TypeScript or JavaScript module into code that any Node can run, in memory. */
import type { CliError } from "effect/cli"
import * as Effect from "effect/Effect"
import type { BuildFailure } from "esbuild"
import { realpath } from "node:fs/promises"
import { dirname } from "node:path"
import type { Request } from "../child/protocol.ts"
import { problem } from "../file.ts"
import { installedPackages } from "./packages.ts"
import { Reachable } from "./reachable.ts"
import { LOCATIONS, sourceFiles } from "./sources.ts"

export type Bundle = Pick<Request, "code" | "sourceMap" | "isCommonJs" | "effects" | "libraries">

const build = async (path: string): Promise<Bundle> => {
  const esbuild = await import("esbuild")
  const file = await realpath(path)
  const folder = dirname(file)
  const reachable = new Reachable()
  const { metafile, outputFiles } = await esbuild.build({
    absWorkingDir: folder,
    entryPoints: [file],
    outdir: folder,
    write: false,
    bundle: true,
    metafile: true,
    platform: "node",
    format: "esm",
    target: `node${process.versions.node}`,
    // Packages resolve as they do in Node, which knows no "module" condition.
    conditions: [],
    // A policy's description has the names of its predicates.
    keepNames: true,
    sourcemap: "external",
    sourcesContent: false,
    define: LOCATIONS,
    banner: {
      js: `const require = (await import("node:module")).createRequire(${JSON.stringify(file)});`
    },
    plugins: [installedPackages((build, from) => reachable.searchFrom(build, from)), sourceFiles],
    logLevel: "silent"
  })
  const { entryPoint } = Object.values(metafile.outputs).find((output) => output.entryPoint)!
  const textOf = (ending: string) => outputFiles.find((output) => output.path.endsWith(ending))!.text
  return {
    ...reachable.from(folder),
    code: textOf(".js"),
    sourceMap: textOf(".js.map"),
    isCommonJs: metafile.inputs[entryPoint!]!.format === "cjs"
  }
}

const messageOf = (thrown: unknown): string => {
  const { errors: [first] = [], message } = thrown as Partial<BuildFailure>
  if (!first) return String(message)
  return first.location ? `${first.text} (${first.location.file}, line ${first.location.line})` : first.text
}

export const bundle = (path: string): Effect.Effect<Bundle, CliError.UserError> =>
  Effect.tryPromise({
    try: () => build(path),
    catch: (thrown) =>
      problem(
        path,
        (thrown as NodeJS.ErrnoException).code === "ENOENT"
          ? "there is no such file"
          : `failed to load: ${messageOf(thrown)}`
      )
  })
