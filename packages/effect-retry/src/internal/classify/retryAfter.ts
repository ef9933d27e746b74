/**
 * Reads the Retry-After header (RFC 9110, 10.2.3). Effect has a parser, but in a module that it marks unstable, which
 * the root entry must not import. `Date.parse` will not do: it reads "1.5" as a day in 2001.
 */
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]

// RFC 9110, 5.6.7: the preferred form, the obsolete RFC 850 form, and C's asctime.
const DATE_FORMS = [
  /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), (?<day>\d\d) (?<month>\w{3}) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day, (?<day>\d\d)-(?<month>\w{3})-(?<year>\d\d) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) (?<month>\w{3}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/
]

/** A two-digit year is the latest one that is at most 50 years ahead. */
const fullYear = (digits: string, now: number): number => {
  if (digits.length === 4) return Number(digits)
  const latest = new Date(now).getUTCFullYear() + 50
  return latest - ((latest - Number(digits)) % 100)
}

const parseDate = (text: string, now: number): number | undefined => {
  const parts = DATE_FORMS.map((form) => form.exec(text)?.groups).find(Boolean)
  if (!parts) return undefined
  const month = MONTHS.indexOf(parts.month!)
  const midnight = new Date(Date.UTC(fullYear(parts.year!, now), month, Number(parts.day)))
  const [hour, minute, second] = parts.time!.split(":").map(Number) as [number, number, number]
  return midnight.getUTCMonth() === month && hour < 24 && minute < 60 && second <= 60
    ? midnight.getTime() + ((hour * 60 + minute) * 60 + second) * 1000
    : undefined
}

/** The time until an instant on the server's clock, which is read from its `Date` header when it sent one. */
const until = (instant: number, serverDate: string, now: number): number =>
  Math.max(0, instant - (parseDate(serverDate, now) ?? now))

const DECIMAL = /^\d+(\.\d+)?$/

export const parseMillis = (value: string): number | undefined => (DECIMAL.test(value) ? Number(value) : undefined)

/** By the exponent, as 1.1 * 1000 is not 1100. */
export const parseSeconds = (value: string): number | undefined =>
  DECIMAL.test(value) ? Number(`${value}e3`) : undefined

/** Milliseconds to wait, or `undefined` for junk. The RFC has only whole seconds, but Shopify sends "2.0". */
export const parseRetryAfter = (value: string, serverDate: string, now: number): number | undefined => {
  const date = parseDate(value, now)
  return date === undefined ? parseSeconds(value) : until(date, serverDate, now)
}

/** September 2001, in milliseconds. No server asks for a wait that long, so a larger number is an instant. */
const EPOCH = 1e12

/** A rate limit's reset: seconds to wait, or an instant in seconds or milliseconds since 1970. */
export const parseReset = (value: string, serverDate: string, now: number): number | undefined => {
  const millis = parseSeconds(value)
  if (millis === undefined || millis < EPOCH) return millis
  return until(millis < EPOCH * 1000 ? millis : Number(value), serverDate, now)
}
