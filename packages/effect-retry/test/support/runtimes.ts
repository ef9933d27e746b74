/** The paths of other runtimes. `npm test` does not install them, so they are for the slower sets. */
import { createRequire } from "node:module"
import { join } from "node:path"

const root = join(import.meta.dirname, "../../../..")
const checks = join(root, "test")

/** Each supported Node, by its major version. */
export const nodes = {
  20: join(checks, "node_modules/node20/bin/node"),
  22: join(checks, "node_modules/node22/bin/node"),
  24: join(root, "node_modules/node/bin/node")
}

/** The runtime of Cloudflare Workers. */
export const workerd = (): string => createRequire(join(checks, "package.json"))("workerd").default
