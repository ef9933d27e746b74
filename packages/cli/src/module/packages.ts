/** Leaves installed packages out of a bundle, so that Node loads them from where they are. */
import type { Plugin, PluginBuild, ResolveOptions, ResolveResult } from "esbuild"
import { existsSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { pathToFileURL } from "node:url"

/** Marks a look-up of our own, which would otherwise come back to the plugin for ever. */
const LOOK_UP = {}

export const lookUp = (build: PluginBuild, path: string, options: ResolveOptions): Promise<ResolveResult> =>
  build.resolve(path, { ...options, pluginData: LOOK_UP })

const isCommonJs = (file: string): boolean => {
  if (!file.endsWith(".js")) return !file.endsWith(".mjs")
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, "package.json")
    if (existsSync(manifest)) return !/"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8"))
  }
  return true
}

/**
 * A workspace's package, a tsconfig path and a package of TypeScript source are bundled. `onFolder` is told of each
 * folder that imports a package, and of the package's own.
 */
export const installedPackages = (onFolder: (build: PluginBuild, folder: string) => Promise<unknown>): Plugin => ({
  name: "installed packages",
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, async ({ importer, kind, namespace, path, pluginData, resolveDir }) => {
      if (pluginData === LOOK_UP) return undefined
      if (namespace === "required") return { path, external: true }
      const { external, path: file } = await lookUp(build, path, { importer, kind, resolveDir })
      // A package that is missing matters only if the line that asks for it is reached.
      if (file === "" && (kind === "dynamic-import" || kind === "require-call")) return { path, external: true }
      if (external || file === "") return undefined
      await Promise.all([onFolder(build, resolveDir), onFolder(build, dirname(file))])
      const isInstalled = /[\\/]node_modules[\\/].*\.([cm]?js|node)$/.test(file)
      const isEffect = /^effect($|\/)/.test(path) && /\.[cm]?js$/.test(file)
      if (kind === "entry-point" || !(isInstalled || isEffect)) return undefined
      if (kind === "require-call" || kind === "require-resolve") return { path: file, external: true }
      return isCommonJs(file)
        ? { path: file, namespace: "required" }
        : { path: pathToFileURL(file).href, external: true }
    })
    // Node finds only some of the names that a CommonJS package exports, where TypeScript's output finds them all.
    build.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(path)})`
    }))
  }
})
