/**
 * The type of a policy as plain data. It imports no Effect, so one package of specs can serve programs on Effect 3 and 4,
 * which each make policies of them with `PolicySpec.decode` or `PolicySpec.config`.
 *
 * @module
 */
import type { SpecFields } from "./internal/spec/specFields.ts"

/** A policy as plain data. Durations are text, such as `"250ms"`, `"1m30s"` or `"2 seconds"`. */
export interface Spec extends SpecFields<string | 0, Spec> {}
