/** What is transient, by default. docs/errors.md gives the reasons. */
import { aws } from "./families/aws.ts"
import { cassandra } from "./families/cassandra.ts"
import { cloudflare } from "./families/cloudflare.ts"
import { commit } from "./families/commit.ts"
import { effect } from "./families/effect.ts"
import { abort, certificate, exhausted, flag, markers, timeout } from "./families/general.ts"
import { grpc } from "./families/grpc.ts"
import { mongodb } from "./families/mongodb.ts"
import { browser, network, websocket } from "./families/network.ts"
import { redis } from "./families/redis.ts"
import { smtp } from "./families/smtp.ts"
import { mysql, postgres, prisma, sqlite } from "./families/sql.ts"
import { api, status } from "./families/webApis.ts"
import type { Kind } from "./search.ts"
import { overall, search } from "./search.ts"
import type { Match, Table } from "./table.ts"
import { lookUp } from "./table.ts"
import { matchWording } from "./wording.ts"

/** The rules by their public names. The first with an opinion decides. */
export const families: Readonly<Record<string, Table>> = {
  markers,
  exhausted,
  commit,
  abort,
  certificate,
  timeout,
  effect,
  aws,
  smtp,
  status,
  api,
  flag,
  cloudflare,
  network,
  browser,
  websocket,
  postgres,
  mysql,
  sqlite,
  prisma,
  mongodb,
  redis,
  cassandra,
  grpc
}

const rows = /* @__PURE__ */ (() => Object.values(families).flat())()

/** What the tables say of the error, or of those that it wraps. */
export const tableMatchesOf = (error: unknown): Array<Match> => search(error, (part) => lookUp(rows, part))

/** The kind of an error by the default rules, or `undefined` when none of them knows it. */
export const knownKindOf = (error: unknown): Kind | undefined => {
  const inTables = tableMatchesOf(error)
  const matches = inTables.length > 0 ? inTables : search(error, matchWording)
  return matches.length > 0 ? overall(matches.map(({ kind }) => kind)) : undefined
}

export const kindOf = (error: unknown): Kind => knownKindOf(error) ?? "fatal"
