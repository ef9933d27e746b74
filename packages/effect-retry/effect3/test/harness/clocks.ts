import { Context } from "effect"

export { TestClock } from "effect"

export const Logs = Context.GenericTag<Array<unknown>>("Logs")

export const TestConsole = { logLines: Logs }
