import { Effect } from "effect"
import * as Root from "effect-retry/effect3"
import * as Http from "effect-retry/effect3/http"
import * as Testing from "effect-retry/effect3/testing"
import { readFileSync } from "node:fs"
import { expect, it } from "./harness/runner.ts"

const listed = readFileSync(new URL("../../../../exports.txt", import.meta.url), "utf8").split("\n")

it.each(Object.entries<object>({ "effect-retry": Root, "effect-retry/http": Http, "effect-retry/testing": Testing }))(
  "the counterpart of %s exports the same",
  (entry, module) => {
    const names = Object.entries(module).flatMap(([name, value]) =>
      typeof value === "function" ? [name] : Object.keys(value).map((member) => `${name}.${member}`)
    )
    const expected = listed.filter((line) => line.startsWith(`${entry} `) && !line.endsWith("(type)"))
    expect(new Set(names.map((name) => `${entry} ${name}`))).toEqual(new Set(expected))
  }
)

it("a policy that was built for one version is refused by the other", async () => {
  const Four = await import(new URL("../../dist/index.js", import.meta.url).href)
  expect(() => Root.Retry.run(Effect.void, Four.Policy.constant(1))).toThrow(Root.InvalidPolicyError)
  expect(() => Four.Policy.describe(Root.Policy.constant(1))).toThrow(Four.InvalidPolicyError)
})
