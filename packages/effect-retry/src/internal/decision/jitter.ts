/** Added delay and jitter, within the floor and the cap. */
import type { RandomSource, Plan, Adjustment } from "./plan.ts"

export const isAddition = ({ max, min, scales }: Adjustment): boolean => !scales && min === max && min >= 0

/**
 * The point `fraction` of the way through a range. Timers count whole milliseconds and a fractional `Duration` costs
 * a bigint, so the fraction of a millisecond is kept only where the range is too narrow to spread without it.
 */
export const wholeMillis = (min: number, width: number, fraction: number): number => {
  const point = min + width * fraction
  return width < 10 ? point : Math.max(min, Math.floor(point))
}

/**
 * Applies the adjustments in order, tracking both the drawn delay and the range that it could have taken, and then maps
 * that range onto its part between the floor and the cap. Clamping would pile callers up on the cap.
 * `end` asks for an end of that part, which stacked jitters need not reach by all drawing low or all drawing high.
 */
export const adjustDelay = (plan: Plan, curve: number, cap: number, random: RandomSource, end?: 0 | 1): number => {
  let delay = Math.min(curve, cap)
  let low = delay
  let high = delay
  for (const { max, min, scales } of plan.adjustments) {
    const drawn = min === max ? min : min + (max - min) * random.nextDoubleUnsafe()
    if (scales) {
      delay *= drawn
      low *= low < 0 ? max : min
      high *= high < 0 ? min : max
    } else {
      delay += drawn
      low += min
      high += max
    }
  }
  const width = high - low
  // On the cap, jitter that only adds has little or nothing under it. Half of its width moves under the cap.
  const start = curve >= cap || low >= cap ? Math.min(low, cap - width / 2) : low
  const from = Math.min(Math.max(start, plan.floor), cap)
  const to = Math.min(Math.max(high, from), cap)
  return width > 0 ? wholeMillis(from, to - from, end ?? (delay - low) / width) : from
}
