/** Builds dist, for both versions of Effect. It is plain JavaScript, because an install from git runs it on the user's Node. */
import { existsSync, rmSync } from "node:fs"
import { stage } from "./stage.js"
import { compile, compiler, pathOf } from "./tools.js"

// Bun fetches no compiler for an install from git. It runs the source, of which only Effect 3's has to be made.
if (process.env.npm_config_user_agent?.startsWith("bun/") && !existsSync(compiler)) stage()
else {
  rmSync(pathOf("dist"), { recursive: true, force: true })
  compile("tsconfig.build.json")
  await import("../effect3/build.js")
}
