/** Shows how far a run has come: in place on a terminal, and elsewhere as a line now and then, once the run is long. */
const EVERY = 5000

export const progressOn = (
  stream: { readonly isTTY?: boolean; readonly write: (text: string) => unknown },
  now: () => number
): { readonly show: (done: number) => void; readonly clear: () => void } => {
  let shown = now()
  const inPlace = (text: string) => stream.write(`\r${text.padEnd(16)}\r`)
  return {
    show: (done) => {
      const text = `Simulating ${Math.floor(done * 100)}%`
      if (stream.isTTY) inPlace(text)
      else if (now() - shown >= EVERY) {
        shown = now()
        stream.write(`${text}\n`)
      }
    },
    clear: () => {
      if (stream.isTTY) inPlace("")
    }
  }
}
