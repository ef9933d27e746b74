/** The default classifier, on SQLite's errors. */
import { expect, it, onTestFinished } from "@effect/vitest"
import { createClient } from "@libsql/client"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { DatabaseSync } from "node:sqlite"
import { verdictOn } from "../../effect-retry/test/support/verdict.ts"

const drivers: Record<string, (file: string) => { run: (sql: string) => Promise<unknown>; close: () => void }> = {
  "node:sqlite": (file) => {
    const database = new DatabaseSync(file)
    return { run: async (sql) => database.exec(sql), close: () => database.close() }
  },
  libSQL: (file) => {
    const client = createClient({ url: `file:${file}` })
    return { run: (sql) => client.execute(sql), close: () => client.close() }
  }
}

it.each(Object.entries(drivers))("%s: a locked database is transient, and a duplicate is not", async (name, open) => {
  const folder = mkdtempSync(join(tmpdir(), "effect-retry-sqlite-"))
  const file = join(folder, "test.db")
  const driver = open(file)
  onTestFinished(() => (driver.close(), rmSync(folder, { recursive: true })))
  await driver.run("create table names (name text unique)")
  expect(await verdictOn(driver.run("insert into names values ('a'), ('a')"))).toBe("fatal")
  // The holder must use the same copy of SQLite, as file locks are for a whole process.
  if (name === "libSQL") {
    const holder = createClient({ url: `file:${file}` })
    const transaction = await holder.transaction("write")
    onTestFinished(() => (transaction.close(), holder.close()))
  } else {
    const holder = open(file)
    await holder.run("begin immediate")
    onTestFinished(holder.close)
  }
  expect(await verdictOn(driver.run("insert into names values ('b')"))).toBe("transient")
})
