/** SQL databases. The codes are from each one's error reference, and the messages from its drivers' source. */
import type { Table } from "../table.ts"
import { PRESENT } from "../table.ts"

/** A serialization failure, a deadlock, a lock timeout, a shutdown (three ways), an idle timeout */
const SQLSTATES = ["40001", "40P01", "55P03", "57P01", "57P02", "57P03", "57P05"]

const PG_MESSAGES = [
  "Connection terminated unexpectedly",
  "Connection terminated due to connection timeout",
  "Client has encountered a connection error and is not queryable",
  "timeout expired",
  "timeout exceeded when trying to connect",
  "Query read timeout"
]

/** knex puts the statement and " - " before the driver's message. */
const isPgMessage = (message: unknown): boolean =>
  typeof message === "string" && PG_MESSAGES.includes(message.split(" - ").at(-1)!)

export const postgres: Table = [
  // Too many connections
  { severity: PRESENT, code: "53300", is: "throttled" },
  // The last four are for a lost connection.
  { severity: PRESENT, code: [SQLSTATES, "08000", "08001", "08003", "08006"] },
  // Its code is also that of a query that you cancel.
  { message: /due to statement timeout/ },
  { message: isPgMessage },
  // @effect/sql-pg
  { message: /^SqlClient: the transaction/ },
  // postgres.js
  { errno: ["CONNECTION_CLOSED", "CONNECT_TIMEOUT"] },
  { code: "QUERY_TIMEOUT" },
  // PostgREST, and so Supabase, when it has no connection to the database
  { code: ["PGRST000", "PGRST001", "PGRST002", "PGRST003"] }
]

/** By number, as mysql2 has no names for MariaDB's own. */
export const mysql: Table = [
  // Too many connections: in all, and for a user
  { sqlMessage: PRESENT, errno: [1040, 1203, 1226], is: "throttled" },
  // A shutdown, a lock timeout, a deadlock, a killed connection, a statement timeout (twice), an idle timeout
  { sqlMessage: PRESENT, errno: [1053, 1205, 1213, 1927, 1969, 3024, 4031] },
  { code: ["PROTOCOL_CONNECTION_LOST", "PROTOCOL_SEQUENCE_TIMEOUT"] }
]

/** node:sqlite has one code for everything, and SQLite's own text in `errstr`. */
export const sqlite: Table = [{ code: [/^SQLITE_BUSY/, /^SQLITE_LOCKED/] }, { errstr: /is locked/ }]

/** A raw query has one code for every failure, and the database's own in its message. The two numbers are MySQL's. */
const hasRawCode = (message: unknown): boolean =>
  typeof message === "string" && [...SQLSTATES, "1205", "1213"].some((code) => message.includes(`Code: \`${code}\``))

export const prisma: Table = [
  // The pool is used up; too many connections
  { clientVersion: PRESENT, code: ["P2024", "P2037"], is: "throttled" },
  // Unreachable, timed out (twice), closed, a write conflict or deadlock
  { clientVersion: PRESENT, code: ["P1001", "P1002", "P1008", "P1017", "P2034"] },
  // No code tells of a server that was down at the start, or of a transaction that waited too long for a connection.
  { clientVersion: PRESENT, message: [hasRawCode, /Can't reach database/, /Unable to start a transaction/] },
  // A commit throws the error of the driver adapter as it is.
  { message: "TransactionWriteConflict" }
]
