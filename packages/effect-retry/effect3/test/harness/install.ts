import { cpSync, mkdirSync, symlinkSync } from "node:fs"
import { join } from "node:path"

const library = join(import.meta.dirname, "../../..")

/** Gives a folder Effect 3 and the present build. The build is copied, since a link would lead back to Effect 4. */
export const installWithEffect3 = (folder: string): void => {
  const modules = join(folder, "node_modules")
  mkdirSync(modules)
  for (const name of ["effect", "@effect"])
    symlinkSync(join(library, "effect3/node_modules", name), join(modules, name))
  for (const part of ["dist", "package.json"])
    cpSync(join(library, part), join(modules, "effect-retry", part), { recursive: true })
}
