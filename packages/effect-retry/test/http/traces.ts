/** An OTLP receiver on loopback, for the spans of HTTP requests. */
import { serve, status } from "../support/server.ts"

export const serveTraces = async () => {
  const { requests, url } = await serve([status(200, {}, "{}")])
  /** The name of each span, in the order in which they ended, with its status code and its resend count. */
  const spans = () =>
    requests
      .flatMap(({ body }) => JSON.parse(body).resourceSpans)
      .flatMap(({ scopeSpans }) => scopeSpans)
      .flatMap((scope) => scope.spans)
      .map(({ attributes, name }) => {
        const valueOf = (wanted: string) => attributes.find(({ key }: any) => key === wanted)?.value
        return [name, valueOf("http.response.status_code")?.intValue, valueOf("http.request.resend_count")]
      })
  return { spans, url }
}
