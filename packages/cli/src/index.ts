export { type Report, type Result, simulate } from "./simulation/simulate.ts"
export { type Contender, type Options, SimulationError } from "./simulation/settings.ts"
export type { Scenario } from "./simulation/scenarios.ts"
