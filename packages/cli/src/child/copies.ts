/** Loads the project's own copies of Effect and effect-retry. */
import { onEffect3 } from "./effect3.ts"
import { onEffect4 } from "./effect4.ts"
import type { Delays } from "./examine.ts"
import { planKeyOf } from "./plan.ts"
import type { Runtime } from "./runtime.ts"

export const runtimeAt = async (url: string): Promise<Runtime> => {
  const effect = await import(url)
  return "toStep" in effect.Schedule ? onEffect4(effect) : onEffect3(effect)
}

/** `Policy.delays`, of the first copy that is of the policy's version. An entry for the other Effect fails to load. */
export const delaysAmong = async (urls: ReadonlyArray<string>, policy: object): Promise<Delays | undefined> => {
  for (const url of urls) {
    const { Policy } = await import(url).catch(() => ({}))
    if (Policy && planKeyOf(Policy.none) === planKeyOf(policy)) return Policy.delays
  }
  return undefined
}
