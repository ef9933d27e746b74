import { refuse } from "./validate.ts"

/** A name that users give to a policy, a budget or a throttle. It becomes a metric's label, and may start a line of a log. */
export const checkMetricName = (argument: string, name: unknown): string =>
  typeof name === "string" && /^[^\p{C}]{1,100}$/u.test(name)
    ? name
    : refuse(argument, name, "1 to 100 characters, none of them a control character")
