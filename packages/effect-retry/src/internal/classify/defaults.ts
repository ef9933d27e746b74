/** What is transient, by default. docs/errors.md gives the reasons. */
import { aws } from "./families/aws.ts"
import { cloudflare } from "./families/cloudflare.ts"
import { effect } from "./families/effect.ts"
import { abort, certificate, exhausted, markers, timeout } from "./families/general.ts"
import { grpc } from "./families/grpc.ts"
import { mongodb } from "./families/mongodb.ts"
import { browser, network, websocket } from "./families/network.ts"
import { redis } from "./families/redis.ts"
import { mysql, postgres, prisma, sqlite } from "./families/sql.ts"
import { api, status } from "./families/webApis.ts"
import type { Kind } from "./search.ts"
import { overall, search } from "./search.ts"
import type { Table } from "./table.ts"
import { lookUp } from "./table.ts"

/** The first with an opinion decides. A new family goes here and in `names`. */
// oxfmt-ignore
export const families: ReadonlyArray<Table> = [
  markers, exhausted, abort, certificate, timeout, effect, aws, status, api, cloudflare,
  network, browser, websocket, postgres, mysql, sqlite, prisma, mongodb, redis, grpc
]

/** Apart from the list, so that a bundle with only `isTransient` leaves the names out. */
// oxfmt-ignore
export const names: Readonly<Record<string, Table>> = {
  markers, exhausted, abort, certificate, timeout, effect, aws, status, api, cloudflare,
  network, browser, websocket, postgres, mysql, sqlite, prisma, mongodb, redis, grpc
}

const rows = /* @__PURE__ */ families.flat()

/** The kind of an error by the default rules, or `undefined` when none of them knows it. */
export const knownKindOf = (error: unknown): Kind | undefined => {
  const kinds = search(error, (part) => lookUp(rows, part))
  return kinds.length > 0 ? overall(kinds) : undefined
}

export const kindOf = (error: unknown): Kind => knownKindOf(error) ?? "fatal"
