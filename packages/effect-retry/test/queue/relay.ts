/** A relay on loopback before a test's own server, which can delay or lose the server's replies. */
import { onTestFinished } from "@effect/vitest"
import { once } from "node:events"
import type { AddressInfo, Socket } from "node:net"
import { connect, createServer } from "node:net"

export const relay = async (target: string) => {
  const url = new URL(target)
  const port = Number(url.port)
  const sockets = new Set<Socket>()
  const faults: Array<{ text: string; stall: number | undefined; fired: () => void }> = []
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: "127.0.0.1", port, noDelay: true })
    let fault: (typeof faults)[number] | undefined
    for (const socket of [client, upstream]) {
      sockets.add(socket)
      socket.on("error", () => {}).on("close", () => (client.destroy(), upstream.end()))
    }
    client.on("data", (request) => {
      if (faults[0] && request.includes(faults[0].text)) fault = faults.shift()
      upstream.write(request)
    })
    upstream.on("data", (reply) => {
      if (!fault) return void client.write(reply)
      const { fired, stall } = fault
      fault = undefined
      fired()
      if (stall === undefined) return void client.destroy()
      upstream.pause()
      setTimeout(() => (client.write(reply), upstream.resume()), stall)
    })
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  const cut = () => (server.close(), sockets.forEach((socket) => socket.destroy()))
  onTestFinished(cut)
  url.port = `${(server.address() as AddressInfo).port}`
  const add = (text: string, stall?: number) => new Promise<void>((fired) => faults.push({ text, stall, fired }))
  return {
    url: url.href,
    cut,
    /** The next request with this text is carried out, and its connection drops. */
    loseReplyTo: (text: string) => add(text),
    /** The next request with this text is carried out, and its connection stands still for a time. */
    stallReplyTo: (text: string, millis: number) => add(text, millis)
  }
}
