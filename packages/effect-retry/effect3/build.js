/** Builds the entries for Effect 3: as ES modules in dist/effect3, and in dist/commonjs for `require`. */
import { rmSync } from "node:fs"
import { addSignposts } from "../scripts/signposts.js"
import { stage } from "../scripts/stage.js"
import { compile, pathOf, write } from "../scripts/tools.js"

stage()
for (const folder of ["dist/effect3", "dist/commonjs"]) rmSync(pathOf(folder), { recursive: true, force: true })
// An install from git has no @effect/platform, so the types are checked apart, by `npm run check`.
compile("effect3/tsconfig.build.json")
// Effect 3 gives `require` a second copy of itself, so an ES module would not share its classes with the program.
compile("effect3/tsconfig.commonjs.json")
write("dist/commonjs/package.json", `${JSON.stringify({ type: "commonjs", sideEffects: false })}\n`)
addSignposts()
