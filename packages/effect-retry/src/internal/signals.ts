/**
 * A signal for one attempt, which follows the caller's for as long as anything listens to it.
 *
 * That is `AbortSignal.any`, but Node's has faults. It loses an `AbortSignal.timeout` to garbage collection. On Node 20
 * a source also keeps an entry for every signal ever made from it, and a signal with a listener is kept even when
 * nothing can abort it any more. The public remedy is a listener on the caller's signal, which would outlast the call.
 * So the faults are mended in Node's own records. A runtime without those records is left as it is.
 */
import { constVoid } from "effect/Function"

type Refs = Set<WeakRef<AbortSignal>>

/** A source's record of the signals made from it, and how many of ours have been collected since it was last swept. */
interface Dependants {
  readonly refs: Refs
  collected: number
}

const hidden = (holder: object, name: string): any => {
  const key = Object.getOwnPropertySymbols(holder).find(({ description }) => description === name)
  return key && (holder as Record<symbol, unknown>)[key]
}

/** Lets Node collect a signal in spite of its listeners. */
const unroot = (signal: AbortSignal): void => hidden(AbortSignal.prototype, "kRemoveListener")?.call(signal, 0, "abort")

const makeSweeper = () => {
  const known = new WeakMap<AbortSignal, Dependants>()
  const sourcesOf = new WeakMap<AbortSignal, Array<WeakRef<AbortSignal>>>()

  const whenSignalGoes = new FinalizationRegistry((dependants: Dependants) => {
    // Sweeping only when half are gone keeps the cost for each signal constant.
    if (++dependants.collected * 2 < dependants.refs.size) return
    dependants.collected = 0
    for (const ref of dependants.refs) if (!ref.deref()) dependants.refs.delete(ref)
  })

  const whenSourceGoes = new FinalizationRegistry((refs: Refs) => {
    for (const ref of refs) {
      const signal = ref.deref()
      if (signal && sourcesOf.get(signal)?.every((source) => !source.deref())) unroot(signal)
    }
  })

  return (signal: AbortSignal, sources: Array<WeakRef<AbortSignal>>): void => {
    sourcesOf.set(signal, sources)
    for (const ref of sources) {
      const source = ref.deref()
      const refs: Refs | undefined = source && hidden(source, "kDependantSignals")
      if (!source || !refs) continue
      if (!known.has(source)) {
        known.set(source, { refs, collected: 0 })
        whenSourceGoes.register(source, refs)
      }
      whenSignalGoes.register(signal, known.get(source)!)
    }
  }
}

let sweepAfter: ReturnType<typeof makeSweeper> | undefined

/** Only timeouts are held. To hold any other source would keep it, and so a signal with a listener, for ever. */
const timeouts = /* @__PURE__ */ new WeakMap<AbortSignal, unknown>()

interface Link {
  readonly signal: AbortSignal
  readonly abort: (reason: unknown) => void
}

/** A polyfill's signal, or an older browser's, can be followed only by a listener. */
const byListener = (caller: AbortSignal | undefined): Link => {
  const own = new AbortController()
  const follow = () => own.abort(caller!.reason)
  if (caller?.aborted) follow()
  else caller?.addEventListener("abort", follow, { once: true, signal: own.signal })
  return { signal: own.signal, abort: (reason) => own.abort(reason) }
}

/** Aborts with the caller's reason, also long after the call has returned, or when `abort` is called. */
export const linkedTo = (caller: AbortSignal | undefined): Link => {
  if (!(caller instanceof AbortSignal && "any" in AbortSignal)) return byListener(caller)
  const own = new AbortController()
  const signal = AbortSignal.any([caller, own.signal])
  // The last source is our own.
  const sources = [...((hidden(signal, "kSourceSignals") as Refs | undefined) ?? [])].slice(0, -1)
  timeouts.set(
    signal,
    sources.map((ref) => ref.deref()).filter((source) => source && hidden(source, "kTimeout"))
  )
  // Node 24 writes this record only once there is a listener, and sweeps it by itself.
  if (hidden(own.signal, "kDependantSignals")) (sweepAfter ??= makeSweeper())(signal, sources)
  // Node 24 follows the sources only from the first listener on. Until then it looks them up when asked, and so misses
  // which aborted first, and one that has aborted and been collected.
  signal.addEventListener("abort", constVoid)
  signal.removeEventListener("abort", constVoid)
  return {
    signal,
    abort: (reason) => {
      own.abort(reason)
      unroot(signal)
    }
  }
}
