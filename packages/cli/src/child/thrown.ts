import { inspect } from "node:util"

/** Some of Effect's errors, such as `ConfigError`, have a name and a message without being an `Error`. */
export const describeThrown = (thrown: unknown): string => {
  const { message, name = "Error" } = Object(thrown) as Partial<Error>
  return typeof message === "string" ? `${name}: ${message}` : inspect(thrown)
}
