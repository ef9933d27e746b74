/** Reads the parts of the manual's pages that are not TypeScript. */
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { node, outputOf } from "../../effect-retry/test/support/process.ts"
import { root } from "./examples.ts"

export const read = (page: string) => readFileSync(join(root, page), "utf8")

export const proseOf = (page: string) => read(page).replace(/^```[^]*?^```/gm, "")

export const blocksOf = (page: string, language: string) =>
  [...read(page).matchAll(/^```(.*)\n([^]*?)^```/gm)].filter((block) => block[1] === language).map((block) => block[2]!)

/** The cells of the table whose first column has this heading, without their backticks. */
export const tableOf = (page: string, heading: string) => {
  const table = read(page)
    .split("\n\n")
    .find((paragraph) => paragraph.startsWith(`| ${heading} `))
  if (!table) throw new Error(`${page} has no table that begins with "${heading}"`)
  const cellsOf = (row: string) => row.replaceAll("`", "").split("|").slice(1, -1)
  return table
    .split("\n")
    .slice(2)
    .map((row) => cellsOf(row).map((cell) => cell.trim()))
}

/** What the built command prints. */
export const cli = (args: string, cwd = root) =>
  outputOf(node([join(root, "packages/cli/dist/bin.js"), ...args.split(" ")], { cwd }))
