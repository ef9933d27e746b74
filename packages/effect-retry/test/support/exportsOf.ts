import { readFileSync } from "node:fs"
import { dirname, join } from "node:path"

const DECLARATION =
  /(\/\*\*(?:(?!\*\/)[^])*\*\/\n(?:\/\/.*\n)?)?^export (?:declare )?(?:async )?(const|function|class|interface|type|namespace) (\w+)/gm

/** The names that a module exports, types too, each with the doc comment that it has where it is declared. */
export const exportsOf = (path: string): Array<{ name: string; comment: string }> => {
  const text = readFileSync(path, "utf8")
  const at = (specifier: string) => join(dirname(path), specifier)
  const declared = [...text.matchAll(DECLARATION)]
    .map(([, comment = "", kind, name]) => ({
      name: ["const", "function", "class"].includes(kind!) ? name! : `${name} (type)`,
      comment
    }))
    // A function is declared again for each overload.
    .filter(({ name }, index, all) => name !== all[index - 1]?.name)
  const namespaces = [...text.matchAll(/^export \* as (\w+) from "(.*)"/gm)].flatMap(([, space, from]) =>
    exportsOf(at(from!)).map((member) => ({ ...member, name: `${space}.${member.name}` }))
  )
  const passedOn = [...text.matchAll(/^export (?:type )?\{([^}]*)\}(?: from "(.*)")?/gm)].flatMap(([, list, from]) =>
    list!.match(/\w+(?=\s*(,|$))/g)!.map((name) => {
      const origin = from ?? new RegExp(`import type \\{[^}]*\\b${name}\\b[^}]*\\} from "(.*)"`).exec(text)![1]!
      return exportsOf(at(origin)).find((member) => member.name.replace(" (type)", "") === name)!
    })
  )
  return [...declared, ...namespaces, ...passedOn]
}
