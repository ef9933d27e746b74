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

/** Milliseconds to wait, or `undefined` for junk. A date is measured from the server's own `Date`, when it sent one. */
export const parseRetryAfter = (value: string, serverDate: string, now: number): number | undefined => {
  if (/^\d+$/.test(value)) return Number(value) * 1000
  const date = parseDate(value, now)
  return date === undefined ? undefined : Math.max(0, date - (parseDate(serverDate, now) ?? now))
}

export const parseMillis = (value: string): number | undefined =>
  /^\d+(\.\d+)?$/.test(value) ? Number(value) : undefined
