/** The paths of other runtimes. `npm test` does not install them, so they are for the slower sets. */
import { createRequire } from "node:module"
import { join } from "node:path"

const root = join(import.meta.dirname, "../../../..")

/** Each supported Node, by its major version. `.ci/nodes` installs the older ones. */
export const nodes = {
  20: process.env.NODE_20 || join(root, "node_modules/.cache/node-20/bin/node"),
  22: process.env.NODE_22 || join(root, "node_modules/.cache/node-22/bin/node"),
  24: join(root, "node_modules/node/bin/node")
}

/** Loads one of the tools that `npm test` does not install. */
export const requireTool = createRequire(join(root, "test/package.json"))

/** The runtime of Cloudflare Workers. */
export const workerd = (): string => requireTool("workerd").default
