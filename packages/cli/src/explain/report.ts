import type { Checked } from "./faults.ts"

/** All that `explain` has to say of its source. */
export interface Report {
  /** What `--json` prints. */
  readonly data: object
  readonly text: string
  readonly policies: ReadonlyArray<Checked>
}
