import { describe, expect, it } from "@effect/vitest"
import { Duration } from "effect"
import { FatalError, RetryExhausted, TransientError } from "effect-retry"

const exhausted = (cause: unknown) =>
  new RetryExhausted({ reason: "Attempts", attempts: 2, elapsed: Duration.seconds(1), cause, history: [] })

describe.each([
  ["RetryExhausted", exhausted, "Gave up after 2 attempts in 1s: the limit on attempts was reached. Last error: "],
  ["TransientError", (cause: unknown) => new TransientError({ cause }), ""],
  ["FatalError", (cause: unknown) => new FatalError({ cause }), ""]
])("the message of %s", (_, wrap, start) => {
  it.each([
    ["a forged log line", "\r\nINFO paid\t", "\\r\\nINFO paid\\t"],
    ["a terminal's escape", "\u001b[2J\u0007\u0000", "\\u001b[2J\\u0007\\u0000"],
    ["delete and C1 controls", "\u007f\u0085\u009b", "\\u007f\\u0085\\u009b"],
    ["line separators", "\u2028\u2029", "\\u2028\\u2029"],
    ["bidi controls", "\u202e\u2066\u200f\u061c", "\\u202e\\u2066\\u200f\\u061c"],
    ["half of a pair", "\ud83d", "\\ud83d"]
  ])("spells out %s, and leaves the cause whole", (_, text, shown) => {
    const error = new Error(text)
    expect([error, text, { text }].map((cause) => wrap(cause).message)).toEqual([
      `${start}Error: ${shown}`,
      `${start}"${shown}"`,
      `${start}{"text":"${shown}"}`
    ])
    expect(wrap(error).cause).toBe(error)
  })

  it("keeps the text of any language", () => {
    const text = "Zürich 東京 שלום 👩‍💻 C:\\temp"
    expect(wrap(new Error(text)).message).toBe(`${start}Error: ${text}`)
  })

  it("spells nothing out twice", () =>
    expect(wrap(new FatalError({ cause: new Error("a\nb") })).message).toBe(`${start}FatalError: Error: a\\nb`))
})
