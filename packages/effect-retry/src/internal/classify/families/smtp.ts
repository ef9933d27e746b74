/** Mail, as nodemailer reports it. Its reply codes look like HTTP's, and mean the opposite. */
import type { Table } from "../table.ts"

/** RFC 5321 and RFC 4954 have replies from 400 for what passes, and from 500 for what lasts. */
export const smtp: Table = [
  { responseCode: [421, 432, 450, 451, 452, 454, 455] },
  { responseCode: (code) => typeof code === "number" && code >= 500, code: /^E[A-Z]+$/, is: "fatal" }
]
