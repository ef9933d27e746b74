export {
  type Contender,
  type Options,
  type Report,
  type Result,
  simulate,
  SimulationError
} from "./simulation/simulate.ts"
export type { Scenario } from "./simulation/scenarios.ts"
