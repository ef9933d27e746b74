/** A package of policies, compiled in a project that has installed the library. Its declarations must be able to name all. */
import type { HttpClient, HttpClientError } from "@effect/platform"
import type { Cause, Config, Duration, Exit, ParseResult, Schema, Scope } from "effect"
import { Context, Effect, flow, Schedule, Stream } from "effect"
import type { RetryExhausted } from "effect-retry/effect3"
import { Budget, Classifier, Dispatcher, Policy, PolicySpec, Presets, Retry, Throttle } from "effect-retry/effect3"
import { RetryHttp } from "effect-retry/effect3/http"
import { RetryTest } from "effect-retry/effect3/testing"

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare const is: <Expected>() => <Actual>(
  value: Actual & (Same<Actual, Expected> extends true ? unknown : never)
) => void

class Log extends Context.Tag("Log")<Log, string>() {}
declare const call: Effect.Effect<number, "busy">
declare const client: HttpClient.HttpClient

export const bare = Policy.constant(1)
export const standard = flow(Policy.jittered, Policy.whileTag("Busy"))
export const mixed = Policy.match({ Busy: Policy.either(standard(bare), Presets.service) }, Schedule.recurs(1))
export const observed = Policy.onRetry(bare, () => Effect.andThen(Log, Effect.fail("observer" as const)))
export const stock = Policy.maxAttempts(
  Schedule.tapInput(Schedule.forever, () => Log),
  3
)
export const inStock = Schedule.jittered(observed)
export const timed = Retry.run(call, bare, { attemptTimeout: "1 second" })
export const retrying = Retry.run(mixed, { deadline: 5 })
export const generic = <A, E, R>(effect: Effect.Effect<A, E, R>) => Retry.run(effect, Presets.service)
export const anyPolicy = <In, E, R>(policy: Policy.Policy<In, E, R>, effect: Effect.Effect<void, In>) =>
  [Effect.retry(effect, policy), Retry.hedge(effect, policy)] as const
export const anyScript = <A, E, R>(effect: Effect.Effect<A, E, R>) => RetryTest.run(RetryTest.script(effect))
export const wrapped = RetryHttp.client(observed)(client)
export const values = [Retry.loop(bare), Dispatcher.make({ policy: mixed }), Budget.make(), Throttle.make()] as const
export const data = [PolicySpec.config("A"), PolicySpec.schema, PolicySpec.decode(1), Classifier.defaults] as const
export const functions = [Policy.exponential, Retry.promise, Retry.hedge, RetryHttp.client] as const

is<Effect.Effect<number, RetryExhausted<"busy" | Cause.TimeoutException>>>()(timed)
is<Effect.Effect<number, RetryExhausted<"busy"> | "observer", Log>>()(Retry.run(call, observed))
is<Effect.Effect<number, "busy", Log>>()(Effect.retry(call, observed))
is<Effect.Effect<number, "busy", Log>>()(Effect.retry(call, stock))
is<Effect.Effect<number, "busy" | RetryExhausted<"busy">, Log>>()(Retry.run(call, stock))
is<Effect.Effect<number, "busy" | RetryExhausted<"busy">>>()(call.pipe(Retry.run(Schedule.recurs(3))))
is<Stream.Stream<number, "busy">>()(Stream.retry(call, bare))
is<Schedule.Schedule<Policy.Status, unknown, Log>>()(inStock)
is<Effect.Effect<Array<Duration.Duration>>>()(Policy.delays(Schedule.recurs(3)))
is<HttpClient.HttpClient.With<HttpClientError.HttpClientError | "observer", Log>>()(wrapped)
is<Config.Config<Policy.Policy>>()(data[0])
is<Schema.Schema<Policy.Policy, unknown>>()(data[1])
is<Effect.Effect<Policy.Policy, ParseResult.ParseError>>()(data[2])
is<Effect.Effect<void, never, Scope.Scope>>()(Effect.asVoid(values[1]))
is<Effect.Effect<Exit.Exit<number, "busy">>>()(Effect.map(RetryTest.run(RetryTest.script(call)), ({ exit }) => exit))

// @ts-expect-error Its observer can fail.
export const silent: Policy.PolicyLike<unknown, never, Log> = observed
// @ts-expect-error
Policy.constant("1 fortnight")
