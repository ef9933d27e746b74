/**
 * ISAAC (Jenkins, "ISAAC", Fast Software Encryption, 1996), seeded and read as Effect 4's `Random.withSeed` does. So a
 * seed gives the test kit the same jitter on both versions.
 */
const SIZE = 256
const GOLDEN_RATIO = 0x9e3779b9

/** Left when positive. */
const shift = (word: number, by: number): number => (by > 0 ? word << by : word >>> -by)

const mix = (words: Uint32Array): void =>
  [11, -2, 8, -16, 10, -4, 8, -9].forEach((by, n) => {
    words[n]! ^= shift(words[(n + 1) % 8]!, by)
    words[(n + 3) % 8]! += words[n]!
    words[(n + 1) % 8]! += words[(n + 2) % 8]!
  })

const memoryFor = (seed: string | number): Uint32Array => {
  const memory = new Uint32Array(SIZE)
  if (typeof seed === "number") memory[0] = seed
  else new TextEncoder().encode(seed).forEach((byte, n) => (memory[(n >> 2) % SIZE]! += byte << (8 * (n % 4))))
  const words = new Uint32Array(8).fill(GOLDEN_RATIO)
  for (let round = 0; round < 4; round++) mix(words)
  for (let at = 0; at < 2 * SIZE; at += 8) {
    words.forEach((_, n) => (words[n]! += memory[(at % SIZE) + n]!))
    mix(words)
    memory.set(words, at % SIZE)
  }
  return memory
}

function* wordsFor(seed: string | number): Generator<number, never> {
  const memory = memoryFor(seed)
  const at = (index: number) => memory[index % SIZE]!
  for (let a = 0, b = 0, round = 1; ; round++) {
    b += round
    const results = memory.map((x, n) => {
      a = (a ^ shift(a, [13, -6, 2, -16][n % 4]!)) + at(n + SIZE / 2)
      memory[n] = at(x >>> 2) + a + b
      return (b = at(memory[n] >>> 10) + x)
    })
    yield* results.reverse()
  }
}

/** Numbers in [0, 1), of 53 bits each. */
export const isaac = (seed: string | number): (() => number) => {
  const words = wordsFor(seed)
  return () => ((words.next().value % 2 ** 21) * 2 ** 32 + words.next().value) / 2 ** 53
}
