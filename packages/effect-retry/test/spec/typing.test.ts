/** Specs as people type them: what is taken, and what would be misread and so is refused. */
import { describe, expect, it } from "@effect/vitest"
import { Ajv2020 } from "ajv/dist/2020.js"
import { Effect } from "effect"
import { Policy, PolicySpec } from "effect-retry"

const decoded = (spec: unknown) => String(Effect.runSync(PolicySpec.decode(spec)))
const refusal = (spec: unknown) => Effect.runSync(Effect.flip(PolicySpec.decode(spec))).message
const valid = new Ajv2020({ strict: true }).compile(PolicySpec.jsonSchema)
const limited = { base: "1s", maxAttempts: 3 }
const LIMITED = "exponential(1s, x2), at most 3 attempts"

describe("keys", () => {
  it.each(["max_attempts", "max-attempts", "MAX_ATTEMPTS", "MaxAttempts", "maxattempts", " max attempts"])(
    "takes %j",
    (key) => expect(decoded({ base: "1s", [key]: 3 })).toBe(`${LIMITED}, while isTransient`)
  )

  it("takes snake and kebab case at any depth, and so does the JSON Schema", () => {
    const spec = {
      backoff: {
        and_then: [
          { backoff: "from-delays", delays: ["1s"], retry_on: "Busy" },
          { base: "1s", "max-attempts": 3, jitter: false }
        ]
      },
      up_to: "1m"
    }
    expect(decoded(spec)).toBe(`andThen(fromDelays(1s), while Busy; ${LIMITED}, while isTransient), up to 1m`)
    expect([valid(spec), valid({ max_attempts: 0 })]).toEqual([true, false])
  })

  it("adds no default guard beside one that is spelt another way", () => {
    expect(decoded({ ...limited, RETRY_ON: "all", Version: 1 })).toBe(LIMITED)
    expect(decoded({ Backoff: { Match: { rate_limited: limited } } })).toBe(`match(rate_limited: ${LIMITED})`)
  })

  it.each<[unknown, string]>([
    [{ ...limited, max_attempts: 3 }, '"maxAttempts" and "max_attempts" are one key: keep one\n  at ["max_attempts"]'],
    [{ backoff: { and_then: [], "and-then": [] } }, '"and_then" and "and-then" are one key'],
    [{ Backoff: { and_then: [limited, { base: "1s", max_delay: 5 }] } }, '["Backoff"]["and_then"][1]["max_delay"]'],
    [{ ...limited, max_dealy: "1s" }, 'Unknown key "max_dealy": did you mean "maxDelay"?'],
    [{ VERSION: 2, later: true }, "the newest format"]
  ])("refuses %j", (spec, message) => expect(refusal(spec)).toContain(message))

  it("keeps control characters out of a refusal", () => {
    const message = refusal({ backoff: { match: { "\u009b\u202e": { base: "\u2028x\u0085" } } } })
    expect(message).toContain('but got "\\u2028x\\u0085"')
    expect(message).toMatch(/^[ -~]*\n[ -~]*u009b[ -~]*$/)
  })
})

describe("values", () => {
  it.each([false, "false", "FALSE", "off", "no", 0, "0"])("jitter: %j is none", (jitter) =>
    expect(decoded({ ...limited, jitter, retryOn: "all" })).toBe(LIMITED)
  )

  it.each([true, "true", "on", 0.2, 1])("jitter: %j does not say which", (jitter) =>
    expect(refusal({ ...limited, jitter })).toContain('Expected "none", "full", "equal"')
  )

  it.each(["1s,2s", "[1s, 2s]", '["1s", "2s"]'])("takes the delays %j", (delays) =>
    expect(decoded({ backoff: "fromDelays", delays, retryOn: "all" })).toBe("fromDelays(1s, 2s)")
  )
})

describe("retryOn", () => {
  it.each<[unknown, string]>([
    ["Busy", "Busy"],
    ["Busy,Timeout", "Busy or Timeout"],
    [` Busy , "Timeout" `, "Busy or Timeout"],
    ["TransientError,Fail,rate_limited,@app/Überlast", "TransientError or Fail or rate_limited or @app/Überlast"],
    ["[Call, call, Transient, ALL, transit, 503]", "Call or call or Transient or ALL or transit or 503"],
    [["Call", "ball", "Transient", "a, b"], "Call or ball or Transient or a, b"]
  ])("takes %j", (retryOn, tags) => {
    expect(decoded({ ...limited, retryOn })).toBe(`${LIMITED}, while ${tags}`)
    expect(valid({ ...limited, retryOn })).toBe(true)
  })

  it.each<[unknown, string]>([
    ...["transiant", "Trasient", "TRANSEINT", "tansiant", "Busy,Transient", "[transiant]", ["transeint"]].map(
      (typed): [unknown, string] => [typed, 'a slip for "transient"']
    ),
    ...["al", "Alll", "lAl", "Busy,ALL", ["alll"]].map((typed): [unknown, string] => [typed, 'a slip for "all"']),
    ["Call", '"Call" looks like a slip for "all". If it is a tag, put the list in brackets'],
    ["429,5xx", "looks like a code"],
    ["ECONNRESET", "looks like a code"],
    ["Busy Timeout", "only commas part tags"],
    ["Busy;Timeout", "only commas part tags"],
    ["Busy\u200b", "only commas part tags"],
    ["[Busy", "only commas part tags"],
    ["$TAGS", "does not look like one tag"],
    ["Busy.", "does not look like one tag"],
    ["*", "does not look like one tag"],
    ["network", 'is neither "transient" nor "all"'],
    ["NONE", 'is neither "transient" nor "all"'],
    ["transient,Busy", '"transient" stands alone'],
    [["all"], '"all" stands alone'],
    ...["", "Busy,", "[]", [], [503], true].map((typed): [unknown, string] => [typed, 'Expected "transient", "all" or'])
  ])("refuses %j", (retryOn, message) => expect(refusal({ ...limited, retryOn })).toContain(message))
})

describe("otherwise", () => {
  it.each<object>([
    { backoff: { match: { Busy: limited, otherwise: limited } } },
    { backoff: { match: { Busy: limited, Otherwise: limited } } },
    { backoff: { match: { Busy: limited, otherwise: limited } }, retryOn: "all" },
    { backoff: { match: { otherwise: { backoff: "none" } } } },
    { backoff: { both: [limited, { backoff: { match: { otherwise: { backoff: "none" } } } }] }, retryOn: "all" }
  ])("is refused under match: %j", (spec) =>
    expect(refusal(spec)).toMatch(/is under "match".* beside "match"\n.*\["match"\]\["otherwise"\]$/i)
  )

  it("is refused there by the JSON Schema too", () =>
    expect(valid({ backoff: { match: { Busy: limited, otherwise: limited } } })).toBe(false))

  it("is shown its place from further out or in", () => {
    expect(refusal({ backoff: { match: { Busy: limited } }, otherwise: limited })).toContain('beside "match"')
    expect(refusal({ backoff: { match: { Busy: { ...limited, otherwise: limited } } } })).toContain('beside "match"')
  })

  it("is a tag when the fallback is there too", () =>
    expect(decoded({ backoff: { match: { otherwise: limited }, otherwise: { backoff: "none" } } })).toBe(
      `match(otherwise: ${LIMITED}; otherwise: none(), while isTransient)`
    ))
})

it.each(["otherwise", "Otherwise", "transiant", "al", "Call", "max_attempts", "a,b", "503"])(
  "the tag %j comes back from encode as a tag",
  (tag) => {
    const inner = Policy.whileTag(Policy.fromDelays([5]), tag)
    const policy = Policy.either(Policy.match({ [tag]: inner }), Policy.resetAfter(inner, "1 minute"))
    const spec = JSON.parse(JSON.stringify(Effect.runSync(PolicySpec.encode(policy))))
    expect([decoded(spec), valid(spec)]).toEqual([String(policy), true])
    expect(Effect.runSync(Effect.flatMap(PolicySpec.decode(spec), PolicySpec.encode))).toEqual(spec)
  }
)
