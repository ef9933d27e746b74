export * from "@effect/platform"
