/** Reads the files of a bundle, and lets each go on knowing where it is. */
import type { Plugin } from "esbuild"
import { readFile } from "node:fs/promises"
import { dirname } from "node:path"
import { pathToFileURL } from "node:url"
import { encodingOf } from "../file.ts"

/** The bundler puts a variable in the place of each of these, and `sourceFiles` declares it in the file. */
export const LOCATIONS: Record<string, string> = {
  "import.meta": "__location",
  __dirname: "__location.dirname",
  __filename: "__location.filename",
  // For `require.main === module`, in TypeScript that is compiled to CommonJS.
  module: "__location"
}

export const MODULE_FILE: RegExp = /\.([cm]?[jt]s|[jt]sx)$/i

export const sourceFiles: Plugin = {
  name: "source files",
  setup(build) {
    build.onLoad({ filter: MODULE_FILE, namespace: "file" }, async ({ path }) => {
      const bytes = await readFile(path)
      const text = new TextDecoder(encodingOf(bytes)).decode(bytes)
      const location = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) }
      // It shares the first line, so that an error's line number stays true.
      const declaration = Object.keys(LOCATIONS).some((name) => text.includes(name))
        ? `const __location = ${JSON.stringify(location)};`
        : ""
      return { contents: declaration + text.replace(/^#!/, "//"), loader: "default" }
    })
  }
}
