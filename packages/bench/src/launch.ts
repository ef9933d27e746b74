/**
 * Runs the benchmark on the Node that started npm, or on the one that `BENCH_NODE` names, as the ratios depend on it.
 * `BENCH_LIBRARY` names the `dist` folder of another build to measure, such as a release's.
 * Node 20 cannot run TypeScript, so the benchmark is compiled first.
 */
import type { Plugin } from "esbuild"
import { build } from "esbuild"
import { spawnSync } from "node:child_process"
import { resolve } from "node:path"

const redirectTo = (dist: string): Plugin => ({
  name: "library",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^effect-retry(\/|$)/ }, ({ path }) => ({
      path: resolve(dist, `${path.split("/")[1] ?? "index"}.js`),
      external: true
    }))
})

const outfile = `${import.meta.dirname}/../dist/main.js`
await build({
  entryPoints: [`${import.meta.dirname}/main.ts`],
  bundle: true,
  packages: "external",
  format: "esm",
  target: "node20",
  tsconfigRaw: {},
  plugins: process.env.BENCH_LIBRARY ? [redirectTo(process.env.BENCH_LIBRARY)] : [],
  outfile
})

const node = process.env.BENCH_NODE ?? process.env.npm_node_execpath ?? process.execPath
process.exitCode = spawnSync(node, ["--expose-gc", outfile, ...process.argv.slice(2)], { stdio: "inherit" }).status ?? 1
