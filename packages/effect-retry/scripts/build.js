/** Builds dist, for both versions of Effect. It is plain JavaScript, because an install from git runs it on the user's Node. */
import { rmSync } from "node:fs"
import { compile, pathOf } from "./tools.js"

rmSync(pathOf("dist"), { recursive: true, force: true })
compile("tsconfig.build.json")
await import("../effect3/build.js")
