/** Finds the copies of Effect and effect-retry that a module reaches. It may depend on them only through a package. */
import type { PluginBuild } from "esbuild"
import { pathToFileURL } from "node:url"
import { lookUp } from "./packages.ts"

const NAMES = ["effect", "effect-retry", "effect-retry/effect3"]

export class Reachable {
  /** For each folder, the file that each of the names resolves to. */
  readonly #files = new Map<string, Array<string>>()

  async searchFrom(build: PluginBuild, resolveDir: string): Promise<void> {
    if (this.#files.has(resolveDir)) return
    this.#files.set(resolveDir, [])
    const found = await Promise.all(NAMES.map((name) => lookUp(build, name, { resolveDir, kind: "import-statement" })))
    this.#files.set(
      resolveDir,
      found.map(({ path }) => path)
    )
  }

  /** The URLs, with those that are seen from this folder first. */
  from(nearest: string): { readonly effects: Array<string>; readonly libraries: Array<string> } {
    const lists = [nearest, ...[...this.#files.keys()].sort()].map((folder) => this.#files.get(folder) ?? [])
    const urls = (files: ReadonlyArray<string>) =>
      [...new Set(files)].filter((file) => /\.[cm]?js$/.test(file)).map((file) => pathToFileURL(file).href)
    return {
      effects: urls(lists.flatMap((files) => files.slice(0, 1))),
      libraries: urls(lists.flatMap((files) => files.slice(1)))
    }
  }
}
