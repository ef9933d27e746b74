/**
 * Numbers attempts as they start, and says how closely the refused ones stand together. The order of answers would
 * mislead: refusals come back sooner than successes, so a few scattered ones arrive as a run.
 */

/** A bit for each of 32 attempts. Only those attempts hold it, so nothing is kept once they have ended. */
interface Block {
  refused: number
}

export const BLOCK = 32
const HALF = 16

/** Blocks overlap by half, so that a run of up to 17 lies whole in one of them. */
export interface Place {
  readonly index: number
  readonly older: Block
  readonly newer: Block
}

/** The refusals around one attempt, itself included. */
export interface Cluster {
  readonly inRow: number
  readonly inBlock: number
}

const markIn = (block: Block, position: number): Cluster => {
  block.refused |= 1 << position
  let [row, inRow, inBlock] = [0, 0, 0]
  for (let n = 0; n < BLOCK; n++) {
    const bit = (block.refused >>> n) & 1
    row = bit * (row + 1)
    inBlock += bit
    if (n >= position && row > n - position) inRow = row
  }
  return { inRow, inBlock }
}

export const markRefused = ({ index, newer, older }: Place): Cluster => {
  const ahead = markIn(newer, index % HALF)
  const behind = markIn(older, (index % HALF) + HALF)
  return { inRow: Math.max(ahead.inRow, behind.inRow), inBlock: Math.max(ahead.inBlock, behind.inBlock) }
}

export class Sequence {
  #length = 0
  #older: Block = { refused: 0 }
  #newer: Block = { refused: 0 }

  get length(): number {
    return this.#length
  }

  next(): Place {
    if (this.#length % HALF === 0) {
      this.#older = this.#newer
      this.#newer = { refused: 0 }
    }
    return { index: this.#length++, older: this.#older, newer: this.#newer }
  }
}
