/** Private instances of Redis, PostgreSQL and MariaDB, on loopback, with their data in a temporary folder. */
import { onTestFinished } from "@effect/vitest"
import { execFileSync } from "node:child_process"
import { chownSync, existsSync, globSync, mkdtempSync, rmSync } from "node:fs"
import { createServer } from "node:net"
import type { AddressInfo } from "node:net"
import { tmpdir, userInfo } from "node:os"
import { delimiter, join } from "node:path"
import { outputOf, start } from "./process.ts"

export const program = (name: string, debianPackage: string) => {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", ...globSync("/usr/lib/postgresql/*/bin")]
  const found = folders.map((folder) => join(folder, name)).find(existsSync)
  if (!found) throw new Error(`These tests need ${name}. On Debian or Ubuntu: apt-get install ${debianPackage}`)
  return found
}

const freePort = () =>
  new Promise<number>((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address() as AddressInfo
      server.close(() => resolve(port))
    })
  })

export const startRedis = async (given?: number) => {
  const port = given ?? (await freePort())
  const server = start(
    program("redis-server", "redis-server"),
    ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""],
    { cwd: tmpdir() }
  )
  onTestFinished(() => server.kill().then(() => {}))
  await server.says(/Ready to accept connections/)
  return { ...server, port, url: `redis://127.0.0.1:${port}` }
}

export const startPostgres = async () => {
  const [initdb, postgres] = [program("initdb", "postgresql"), program("postgres", "postgresql")]
  const folder = mkdtempSync(join(tmpdir(), "effect-retry-pg-"))
  // PostgreSQL refuses to run as root.
  const id = (flag: string) => Number(execFileSync("id", [flag, "nobody"]))
  const user = process.getuid?.() === 0 ? { uid: id("-u"), gid: id("-g") } : undefined
  if (user) chownSync(folder, user.uid, user.gid)
  const options = { ...user, cwd: folder, env: { LC_ALL: "C" } }
  await outputOf(start(initdb, ["-D", folder, "-U", "test", "-A", "trust", "--no-sync"], options))
  const port = await freePort()
  const server = start(
    postgres,
    ["-D", folder, "-h", "127.0.0.1", "-p", `${port}`, "-k", folder, "-F", "-c", "deadlock_timeout=50ms"],
    options
  )
  await server.says(/ready to accept connections/)
  const stop = async () => {
    await server.kill("SIGQUIT")
    rmSync(folder, { recursive: true })
  }
  return { url: `postgres://test@127.0.0.1:${port}/postgres`, stop }
}

export const startMariaDb = async () => {
  const server = program("mariadbd", "mariadb-server")
  const folder = mkdtempSync(join(tmpdir(), "effect-retry-mariadb-"))
  const settings = [
    "--no-defaults",
    `--datadir=${folder}`,
    `--user=${userInfo().username}`,
    "--innodb-log-file-size=4M"
  ]
  const install = ["--auth-root-authentication-method=normal", "--skip-name-resolve", "--skip-test-db"]
  await outputOf(start(program("mariadb-install-db", "mariadb-server"), [...settings, ...install]))
  const port = await freePort()
  const running = start(server, [
    ...settings,
    "--bind-address=127.0.0.1",
    `--port=${port}`,
    `--socket=${folder}/socket`
  ])
  await running.says(/ready for connections/)
  const stop = async () => {
    await running.kill()
    rmSync(folder, { recursive: true })
  }
  return { port, stop }
}
