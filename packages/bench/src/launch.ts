/**
 * Runs the benchmark on the Node that started npm, or on the one that `BENCH_NODE` names, as the ratios depend on it.
 * Node 20 cannot run TypeScript, so the benchmark is compiled first.
 */
import { build } from "esbuild"
import { spawnSync } from "node:child_process"

const outfile = `${import.meta.dirname}/../dist/main.js`
await build({
  entryPoints: [`${import.meta.dirname}/main.ts`],
  bundle: true,
  packages: "external",
  format: "esm",
  target: "node20",
  tsconfigRaw: {},
  outfile
})

const node = process.env.BENCH_NODE ?? process.env.npm_node_execpath ?? process.execPath
process.exitCode = spawnSync(node, ["--expose-gc", outfile, ...process.argv.slice(2)], { stdio: "inherit" }).status ?? 1
