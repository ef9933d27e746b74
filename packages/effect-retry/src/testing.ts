/** Tests of retrying code, on `TestClock`. */
export * as RetryTest from "./RetryTest.ts"
