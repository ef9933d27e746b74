/**
 * Tells tags from slips. A slip that is taken for a tag matches no error, so nothing is retried and nothing says why.
 * Yet any text can be a tag, and stored specs must keep their meaning. So the plainer it is that a tag was meant, the
 * less is doubted: much of a bare word, little in a list, and nothing in a spec that has the form of `encode`'s.
 */
import { showValue } from "../text.ts"
import { isWithin, nameFor } from "./spelling.ts"
import type { Fields, Path } from "./values.ts"
import { bad, bracketed, list, partsOf, Problem, word } from "./values.ts"

const namesEveryBackoff = (spec: Fields): boolean =>
  spec.backoff !== undefined && partsOf(spec).every(namesEveryBackoff)

/** `encode` leaves nothing to a default: it writes `retryOn` at the top, and `backoff` at every level. */
export const hasEncodedForm = (spec: Fields): boolean => spec.retryOn !== undefined && namesEveryBackoff(spec)

// No "$", which is a variable that was never expanded, and no mark at the end, which is a sentence's.
const TAG = /^[@~]?[\p{L}_]([\p{L}\p{M}\p{N}_/.:-]*[\p{L}\p{M}\p{N}_])?$/u
const SETTING = /^(always|any|default|false|never|no|none|null|off|on|true|undefined|yes)$/i
const SOCKET_CODE = /^E(AI_|CONN|HOST|NET|NOTFOUND|PIPE|TIMEDOUT)[A-Z]*$/

const doubtOfBare = (tag: string): string | undefined => {
  if (isWithin(2, tag.toLowerCase(), "transient")) return 'looks like a slip for "transient"'
  if (isWithin(1, tag.toLowerCase(), "all")) return 'looks like a slip for "all"'
  if (/^\d/.test(tag) || SOCKET_CODE.test(tag)) return "looks like a code, and only an error's _tag is compared"
  if (!TAG.test(tag)) return "does not look like one tag, and only commas part tags"
  return SETTING.test(tag) || /^[a-z]+$/.test(tag) ? 'is neither "transient" nor "all"' : undefined
}

/** Only what nobody would name an error: `Transient`, `Call` and `call` are tags here. */
const slipFor = (tag: string): string | undefined => {
  if (/^[a-z]+$/.test(tag) && isWithin(1, tag, "transient")) return "transient"
  return /^[al]+$/.test(tag) && isWithin(1, tag, "all") ? "all" : undefined
}

/** Whether `retryOn` reads this back from a list as the same tag. */
export const isListable = (tag: string): boolean => tag === tag.trim() && !["", "transient", "all"].includes(tag)

export const retryOn = (
  path: Path,
  value: unknown,
  isEncoded: boolean
): "transient" | "all" | [string, ...Array<string>] => {
  const keyword = word(value)
  if (keyword === "transient" || keyword === "all") return keyword
  const isText = typeof value === "string"
  const items = isText || Array.isArray(value) ? list(path, value) : []
  const tags = items.map((tag) => (typeof tag === "string" ? tag.trim() : ""))
  if (tags.length === 0 || tags.includes("")) {
    return bad(path, value, '"transient", "all" or tags such as [Busy, Timeout]')
  }
  for (const tag of tags) {
    const shown = showValue(tag.slice(0, 80))
    if (!isListable(tag)) throw new Problem(path, `${shown} stands alone, and cannot be in a list`)
    const meant = isEncoded && !isText ? undefined : slipFor(tag)
    if (meant) throw new Problem(path, `${shown} looks like a slip for "${meant}"`)
    const doubt = isText && bracketed(value) === undefined ? doubtOfBare(tag) : undefined
    if (doubt) throw new Problem(path, `${shown} ${doubt}. If it is a tag, put the list in brackets`)
  }
  return tags as [string]
}

/** For a `match` with no `otherwise` beside it. */
export const checkNoFallback = (path: Path, cases: Fields): void => {
  const tag = nameFor("otherwise", Object.keys(cases))
  if (tag === undefined) return
  throw new Problem(
    [...path, tag],
    `${showValue(tag)} is under "match", where it would be an error's tag. Move it out, beside "match"`
  )
}
