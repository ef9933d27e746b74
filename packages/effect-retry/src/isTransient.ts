export { isTransient } from "./internal/classify/isTransient.ts"
