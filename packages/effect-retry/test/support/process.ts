/** Child processes, which are killed when the test ends. */
import { onTestFinished } from "@effect/vitest"
import { spawn } from "node:child_process"
import type { SpawnOptionsWithoutStdio } from "node:child_process"

export const start = (command: string, args: Array<string>, options: SpawnOptionsWithoutStdio = {}) => {
  const child = spawn(command, args, {
    ...options,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: "1", ...options.env }
  })
  const output = { stdout: "", stderr: "" }
  child.stdout.on("data", (chunk: Buffer) => (output.stdout += chunk.toString()))
  child.stderr.on("data", (chunk: Buffer) => (output.stderr += chunk.toString()))
  const ended = new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve, reject) =>
    child.on("error", reject).on("close", (code) => resolve({ code, ...output }))
  )
  const kill = (signal: NodeJS.Signals = "SIGKILL") => (child.kill(signal), ended)
  /** Waits until the process has printed this. */
  const says = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve, reject) => {
      const look = () => {
        const found = pattern.exec(output.stdout + output.stderr)
        if (found) resolve(found)
      }
      child.stdout.on("data", look)
      child.stderr.on("data", look)
      look()
      ended.then(
        () => reject(new Error(`${command} ended without ${pattern}:\n${output.stdout}${output.stderr}`)),
        reject
      )
    })
  return { ended, kill, output, says, signal: (signal: NodeJS.Signals) => child.kill(signal) }
}

export const node = (args: Array<string>, options?: SpawnOptionsWithoutStdio) => {
  const child = start(process.execPath, args, options)
  onTestFinished(() => child.kill().then(() => {}))
  return child
}

/** The output of a process that must succeed. */
export const outputOf = async ({ ended }: ReturnType<typeof start>) => {
  const { code, stderr, stdout } = await ended
  if (code !== 0) throw new Error(`The process exited with ${code}:\n${stdout}${stderr}`)
  return stdout
}
