import { defineConfig } from "vitest/config"
import projects from "./vitest.workspace.ts"

// By default Vitest leaves one core free, which is half of a small machine.
export default defineConfig({ test: { projects, maxWorkers: "100%" } })
