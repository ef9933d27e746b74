/** SQL databases. The codes are from each one's error reference, and the messages from its drivers' source. */
import type { Table } from "../table.ts"
import { PRESENT } from "../table.ts"

export const postgres: Table = [
  // Too many connections
  { severity: PRESENT, code: "53300", is: "throttled" },
  // A serialization failure, a deadlock, a lock timeout, a shutdown or idle timeout, a lost connection
  { severity: PRESENT, code: /^(40001|40P01|55P03|57P0[1235]|0800[0136])$/ },
  // Its code is also that of a query that you cancel.
  { message: /due to statement timeout/ },
  // pg
  {
    message:
      /^(Connection terminated (unexpected|due to)|Client has encountered|timeout (expired$|exceeded when)|Query read timeout)/
  },
  // @effect/sql-pg
  { message: /^SqlClient: the transaction/ },
  // postgres.js
  { errno: /^CONNECT(ION_CLOSED|_TIMEOUT)/ }
]

/** By number, as mysql2 has no names for MariaDB's own. */
export const mysql: Table = [
  // Too many connections: in all, and for a user
  { sqlMessage: PRESENT, errno: /^(1040|1203|1226)$/, is: "throttled" },
  // A shutdown, a lock timeout, a deadlock, a killed connection, a statement timeout (twice), an idle timeout
  { sqlMessage: PRESENT, errno: /^(1053|1205|1213|1927|1969|3024|4031)$/ },
  { code: /^PROTOCOL_(CONN|SEQUENCE)/ }
]

/** node:sqlite has one code for everything, and SQLite's own text in `errstr`. */
export const sqlite: Table = [{ code: /^SQLITE_(BUSY|LOCKED)/ }, { errstr: /is locked/ }]

export const prisma: Table = [
  // The pool is used up; too many connections
  { clientVersion: PRESENT, code: /^P20(24|37)$/, is: "throttled" },
  // Unreachable, timed out (twice), closed, a write conflict or deadlock
  { clientVersion: PRESENT, code: /^P(100[128]|1017|2034)$/ },
  // A raw query has one code for every failure, and the database's own in its message. Nor does a code
  // tell of a server that was down at the start, or of a transaction that waited too long for a connection.
  {
    clientVersion: PRESENT,
    message: /Code: `(40001|40P01|55P03|57P0[1235]|1205|1213)|Can't reach database|Unable to start a/
  },
  // A commit throws the error of the driver adapter as it is.
  { message: "TransactionWriteConflict" }
]
