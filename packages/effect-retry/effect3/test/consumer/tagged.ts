import { Data } from "effect"

export class Busy extends Data.TaggedError("Busy") {}
export class Denied extends Data.TaggedError("Denied") {}
export class Slow extends Data.TaggedError("Slow") {}
