/** A function that gives one view for each object, so that views can be compared and kept as keys. */
export const viewing =
  <K extends object, V>(views: WeakMap<K, V>, make: (key: K) => V) =>
  (key: K): V =>
    views.get(key) ?? views.set(key, make(key)).get(key)!
