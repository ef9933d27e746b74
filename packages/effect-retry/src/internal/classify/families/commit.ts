/** Errors that say that a commit may have happened. To run the transaction again could apply it twice. */
import { markOf } from "../../markers.ts"
import type { Loose } from "../search.ts"
import { isObject, wrappedBy } from "../search.ts"
import type { Match, Table } from "../table.ts"
import { fits, lookUp, pathOf, PRESENT } from "../table.ts"

/** Wrappers are few, and the bound keeps a long chain from being walked again for each of its links. */
const MOST_LEVELS = 4

/** Also under wrappers, which call these errors retryable by their class. A marker is the program's word, and stands. */
const lookUpWithin = (table: Table, error: unknown, levels = MOST_LEVELS): Match | undefined => {
  if (!isObject(error) || markOf(error)) return undefined
  const own = lookUp(table, error)
  if (own || levels === 0) return own
  for (const [path, inner] of wrappedBy(error).slice(0, MOST_LEVELS)) {
    const match = lookUpWithin(table, inner, levels - 1)
    if (match) return { kind: match.kind, paths: match.paths.map((rest) => `${path}.${rest}`) }
  }
  return undefined
}

/** The statement is in `sql` for mysql2 and Sequelize, and in `query` for postgres.js, TypeORM and Drizzle. */
const commitPathOf = (error: Loose): string | undefined =>
  // knex puts it before the driver's message.
  pathOf(error, ["sql", "query"], /^commit;?$/i) ?? pathOf(error, ["message"], /^commit;? - /i)

/** PostgreSQL's classes for a lost connection and a shutdown, either of which may come after the commit. */
const isNoAnswer = (code: unknown): boolean => fits([/^08/, /^57P/], code)

/** An error from the database itself, such as a serialization failure, says that it did not commit. */
const ANSWERED: Table = [
  { severity: PRESENT, code: (code) => !isNoAnswer(code) },
  { sqlMessage: PRESENT },
  { code: /SQLITE/ }
]

/** statement_completion_unknown, which is CockroachDB's "result is ambiguous", and transaction_resolution_unknown */
const SQLSTATES = ["40003", "08007"]

const MAY_HAVE_COMMITTED: Table = [
  // MongoDB's transactions specification. A write concern fails after the write was made.
  { errorLabels: "UnknownTransactionCommitResult" },
  { name: "MongoWriteConcernError" },
  { name: "MongoBulkWriteError", result: (result) => !!(result as Loose | null)?.getWriteConcernError?.() },
  // SQL, also as Prisma's driver adapters and its raw queries report it
  { code: SQLSTATES },
  { sqlState: SQLSTATES },
  { originalCode: SQLSTATES },
  { message: /Code: `(40003|08007)`/ },
  (error) => {
    const path = commitPathOf(error)
    return path && !lookUpWithin(ANSWERED, error) ? { kind: "fatal", paths: [path] } : undefined
  },
  // Cassandra: a write that timed out or failed, and is of a kind that cannot be repeated
  { writeType: ["CAS", "COUNTER"] },
  // Kafka; ClickHouse, of an insert or a transaction
  { type: ["NOT_ENOUGH_REPLICAS_AFTER_APPEND", /^UNKNOWN_STATUS_OF_/] },
  // Aerospike
  { inDoubt: true },
  // Couchbase
  { name: ["TransactionCommitAmbiguousError", "DurabilityAmbiguousError", "AmbiguousTimeoutError"] },
  {
    message: [
      /result is ambiguous/, // CockroachDB
      /Transaction outcome unknown/, // Spanner, also under DEADLINE_EXCEEDED
      /may or may not have committed/, // FoundationDB
      /execution result undetermined/ // TiDB
    ]
  }
]

export const commit: Table = [
  (error) => {
    const match = lookUpWithin(MAY_HAVE_COMMITTED, error)
    return match && { kind: "fatal", paths: match.paths }
  }
]
