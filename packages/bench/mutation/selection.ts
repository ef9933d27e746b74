/** The tests that may kill a mutant: the quick ones that need no other process. */
import { globSync } from "node:fs"
import { TESTS } from "./bundle.ts"

const CLASSIFIER = ["classify/{families,response,retryAfter,classifier,explain,effectErrors,wording}.test.ts"]

const CORE = [
  "policy/*.test.ts",
  "throttle/{evidence,gate,notes,pace,patience}.test.ts",
  "throttle/parts/*.test.ts",
  "decision/*.test.ts",
  "fleet/quota.test.ts",
  "telemetry/*.test.ts",
  "testing/*.test.ts",
  "retry/!(events|*.process).test.ts",
  "queue/{deadJobs,postponement,replay,worker}.test.ts",
  "dispatch/{dispatcher,paced,reports}.test.ts"
]

export const classifierFiles = (): Array<string> => globSync(CLASSIFIER, { cwd: TESTS }).sort()

export const coreFiles = (): Array<string> => globSync(CORE, { cwd: TESTS }).sort()

/** Tests of scale, which take a second or more. */
export const LEFT_OUT: RegExp =
  /a long line of instant tasks|200 jobs that each fail once|p99 falls tenfold|reconnect many times over|outside Policy.bounds|never throws, and ends|among 60 that always fail|long after their time limit|never ends is a clear failure/
