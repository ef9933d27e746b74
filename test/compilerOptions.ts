/** Those of a user's package of policies, which emits its declarations. */
export const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  lib: ["esnext", "dom"],
  types: [],
  declaration: true,
  outDir: "out",
  skipLibCheck: true
}
