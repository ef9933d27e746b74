import { NodeRedis } from "@effect/platform-node"
import { Config } from "effect"

/** The Redis at `REDIS_URL`. */
export const redis: ReturnType<typeof NodeRedis.layerConfig> = NodeRedis.layerConfig({
  url: Config.String("REDIS_URL")
})
