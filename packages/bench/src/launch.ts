/**
 * Runs the benchmark on the Node that started npm, or on the one that `BENCH_NODE` names, as the ratios depend on it.
 * `BENCH_RELEASE` names the commit of a release to measure in place of the present source.
 * Node 20 cannot run TypeScript, so the benchmark is compiled first.
 */
import type { Plugin } from "esbuild"
import { build } from "esbuild"
import { spawnSync } from "node:child_process"
import { resolve } from "node:path"
import type { Release } from "../../effect-retry/test/support/released.ts"
import { released } from "../../effect-retry/test/support/released.ts"

const redirectTo = (dist: string): Plugin => ({
  name: "library",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^effect-retry(\/|$)/ }, ({ path }) => ({
      path: resolve(dist, `${path.split("/")[1] ?? "index"}.js`),
      external: true
    }))
})

const release = process.env.BENCH_RELEASE as Release | undefined
const outfile = `${import.meta.dirname}/../dist/main.js`
await build({
  entryPoints: [`${import.meta.dirname}/main.ts`],
  bundle: true,
  packages: "external",
  format: "esm",
  target: "node20",
  tsconfigRaw: {},
  plugins: release ? [redirectTo(resolve(released(release), "dist"))] : [],
  outfile
})

const node = process.env.BENCH_NODE ?? process.env.npm_node_execpath ?? process.execPath
process.exitCode = spawnSync(node, ["--expose-gc", outfile, ...process.argv.slice(2)], { stdio: "inherit" }).status ?? 1
