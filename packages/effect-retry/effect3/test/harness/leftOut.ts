/** The shared tests that cannot run on Effect 3, and why. All others do. */
export const files: Record<string, string> = {
  "**/*.integration.test.ts": "they use the database clients of Effect 4",
  "{queue,fleet}/**": "the queue and the fleet are for Effect 4 only",
  "**/*.released.test.ts": "they load builds for Effect 4 from git",
  "{exports,layers}.test.ts": "they read the source",
  "throttle/harm.test.ts": "its virtual time is a scheduler of Effect 4",
  "{http,throttle}/*.process.test.ts": "they run the build for Effect 4",
  "http/resends.test.ts": "http.test.ts has it for the exporter of Effect 3",
  "classify/effectErrors.test.ts": "errors.test.ts has those of Effect 3",
  "policy/telemetry.test.ts": "spans.test.ts reads the logs, metrics and spans of Effect 3"
}

/** Each pattern is tried on a test's name, after the names of its suites. */
export const tests: Record<string, Array<RegExp>> = {
  "Effect 3 has no such module": [
    /a waiter whose timer never fires/,
    /a policy sets how long a circuit stays open/,
    /a policy serves in a workflow's Activity.retry/,
    /^Effect's Socket/,
    /throttling and hints in Effect's errors/,
    /accepts no text that Effect's own parser refuses/
  ],
  "specs.test.ts has it for the Schema of Effect 3": [/works as a field in a schema/],
  "plainRetry.test.ts has what happens instead": [
    /gets the program's services, and fails the run with its error/,
    /a stock schedule's failure is the run's/,
    /has no retry listed that was refused/
  ],
  "the undici client of @effect/platform-node cannot send form data at all": [
    /on undici.* replays text, bytes and form/
  ],
  "the followRedirects of @effect/platform repeats a POST by itself; see http.test.ts": [
    /HttpClient.* following.* a POST redirected to \//,
    /followRedirects shows a refusal after a redirect even at the same port/
  ]
}
