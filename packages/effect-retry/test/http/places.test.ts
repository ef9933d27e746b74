import { expect, it, vi } from "@effect/vitest"
import { policy, viaFetch } from "./senders.ts"

const refused = (place: object) => ({ code: "ECONNREFUSED", syscall: "connect", ...place })
const timedOut = (place: string) => ({
  code: "UND_ERR_CONNECT_TIMEOUT",
  message: `Connect Timeout Error (attempted ${place}, timeout: 10000ms)`
})

// Places that a test on loopback cannot reach. Nothing is sent.
it.each<[string, object, boolean]>([
  ["https://a.example", refused({ address: "192.0.2.1", port: 443 }), true],
  ["https://a.example", refused({ address: "192.0.2.1", port: 80 }), false],
  ["http://192.0.2.1", refused({ address: "192.0.2.1", port: 80 }), true],
  ["http://192.0.2.1", refused({ address: "192.0.2.2", port: 80 }), false],
  ["http://[::1]", refused({ address: "::1", port: 80 }), true],
  ["http://localhost", refused({ address: "/run/app.sock" }), true],
  ["http://a.example", { code: "EAI_AGAIN", syscall: "getaddrinfo", hostname: "a.example" }, true],
  ["http://a.example", { code: "EAI_AGAIN", syscall: "getaddrinfo", hostname: "b.example" }, false],
  ["https://a.example", { code: "ConnectionRefused" }, false],
  ["https://a.example", timedOut("address: a.example:443"), true],
  ["https://a.example", timedOut("address: b.example:443"), false],
  ["https://[::1]", timedOut("address: [::1]:443"), true],
  ["https://a.example", timedOut("addresses: 192.0.2.1:443, 2001:db8::1:443"), true],
  ["https://a.example", timedOut("addresses: 192.0.2.1:80, 2001:db8::1:80"), false]
])("a POST to %s that fails with %j is repeated: %s", async (url, cause, repeated) => {
  const fetch = vi.fn(() => Promise.reject(new TypeError("fetch failed", { cause })))
  await expect(viaFetch(fetch)(url, { method: "POST", policy })).rejects.toThrow("fetch failed")
  expect(fetch).toHaveBeenCalledTimes(repeated ? 4 : 1)
})
