/** Tags that a spec may hold, since any text can be one, but that were more likely meant as something else. */
import type { PolicySpec } from "effect-retry"

const ODD: ReadonlyArray<RegExp> = [
  /^(all|any|default|else|fallback|otherwise|trans\w{2,5}t|_)$/,
  /^(All|ALL|Default|DEFAULT|Otherwise|OTHERWISE|Transient|TRANSIENT)$/,
  // A status, or the code of a socket's error.
  /^(\d|E(AI_|CONN|HOST|NET|NOTFOUND|PIPE|TIMEDOUT))/,
  // Several tags in one, a pattern, or a character that does not show.
  /[\s,;|*\p{C}]/u
]

const tagsIn = ({ backoff, retryOn }: PolicySpec.Spec): Array<string> => {
  const own = typeof retryOn === "object" ? [...retryOn] : []
  if (typeof backoff !== "object") return own
  const { match = {}, ...others } = backoff as { readonly match?: Record<string, PolicySpec.Spec> }
  const parts = [...Object.values(match), ...Object.values<PolicySpec.Spec>(others).flat()]
  return [...own, ...Object.keys(match), ...parts.flatMap(tagsIn)]
}

export const oddTags = (spec: PolicySpec.Spec): Array<string> =>
  [...new Set(tagsIn(spec))].filter((tag) => ODD.some((pattern) => pattern.test(tag)))
