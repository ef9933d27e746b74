/** Generated cases are plain data, so Effect 4 makes them for both versions. */
export { Arbitrary, Effect, PlatformError, Random, Schema } from "../../../node_modules/effect/dist/index.js"
