import * as Effect from "effect/Effect"

/**
 * One value for each key, made when it is first asked for. Past `maxKeys`, the one asked for longest ago is forgotten.
 * A caller that must see all the values gives the map to keep them in.
 */
export const keyed = <A>(
  maxKeys: number,
  fresh: () => A,
  store?: Map<string, A>
): Effect.Effect<{ readonly get: (key: string) => A }> =>
  Effect.sync(() => {
    // A map keeps the order of insertion, so its first key is the one asked for longest ago.
    const values = store ?? new Map<string, A>()
    return {
      get: (key) => {
        const value = values.get(key) ?? fresh()
        values.delete(key)
        if (values.size >= maxKeys) values.delete(values.keys().next().value!)
        values.set(key, value)
        return value
      }
    }
  })
