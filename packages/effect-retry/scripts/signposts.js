/**
 * An entry cannot be linked to the wrong Effect, so none of its code runs, and it has no way to throw. But Node and
 * bundlers name the file that asked for the missing module. So each entry first imports a file that asks for a module
 * of its own Effect, and whose path is the advice. That file does nothing, and bundlers drop it.
 */
import { existsSync } from "node:fs"
import { pathOf, read, specifier, write } from "./tools.js"

const ESM = { folder: "dist", load: (module) => `import "${module}";`, link: (file) => `export {} from "${file}";` }

const required = (module) => `"use strict"; require("${module}");`
const COMMONJS = { folder: "dist/commonjs", load: required, link: required }

const signpost = (target, advice, module, { folder, link, load } = ESM) => {
  const entry = target.slice("./".length)
  if (!existsSync(pathOf(entry))) return
  write(`${folder}/${advice}`, `${load(module)}\n`)
  const line = `${link(specifier(entry, `${folder}/${advice}`))}\n`
  const text = read(entry)
  if (text.startsWith(line)) return
  write(entry, line + text)
  // In a source map, a semicolon stands for a line that has no source.
  const map = JSON.parse(read(`${entry}.map`))
  write(`${entry}.map`, JSON.stringify({ ...map, mappings: `;${map.mappings}` }))
}

export const addSignposts = () => {
  for (const [path, targets] of Object.entries(JSON.parse(read("package.json")).exports)) {
    if (path === "./package.json" || path === "./spec") continue
    const twin = /http/i.test(path) ? "/http" : /test/i.test(path) ? "/testing" : ""
    if (path.startsWith("./effect3")) {
      const advice = `with-Effect-4-import-from/effect-retry${twin}.js`
      signpost(targets.default, advice, "effect/FiberId")
      signpost(targets.require.default, advice, "effect/FiberId", COMMONJS)
    } else if (/queue|fleet/i.test(path)) signpost(targets.default, "this-entry-needs-Effect-4.js", "effect/Pull")
    else signpost(targets.default, `with-Effect-3-import-from/effect-retry/effect3${twin}.js`, "effect/Pull")
  }
}
