/** Loaded into the processes that tests start, so that those run on Effect 3 too. */
import { registerHooks } from "node:module"
import { fileURLToPath, pathToFileURL } from "node:url"
import { askingFrom, redirect } from "./redirect.ts"

registerHooks({
  resolve: (specifier, context, next) => {
    const importer = context.parentURL?.startsWith("file:") ? fileURLToPath(context.parentURL) : ""
    const [path, from] = [redirect(specifier, importer), askingFrom(specifier, importer)]
    return next(
      path ? pathToFileURL(path).href : specifier,
      from ? { ...context, parentURL: pathToFileURL(from).href } : context
    )
  }
})
