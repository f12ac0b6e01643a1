/** The memory of one recording. Reusing it spares a drag the browser's garbage collections, each longer than a picture. */
export interface Loan {
  blocks: ArrayBuffer[];
  isKept: boolean;
}

/** Its frames last for as long as it is on screen. After that a worker may take their memory, which empties them. */
export interface Lent {
  loans: Loan[];
}

declare const KEPT: unique symbol;

/** Its frames last for good. Whatever reads a run after a wait, or beside a newer one, needs this. */
export type Kept<Run> = Run & { [KEPT]: true };

export function keep<Run extends Partial<Lent>>(run: Run): Kept<Run> {
  for (const loan of run.loans ?? []) loan.isKept = true;
  return run as Kept<Run>;
}

/** Takes the memory of the newest loan that has been given back and is not kept. Older ones wait for the next run. */
export function takeSpare(returned: Loan[]): ArrayBuffer[] {
  for (let loan = returned.pop(); loan; loan = returned.pop())
    if (!loan.isKept && loan.blocks.length > 0) return loan.blocks.splice(0);
  return [];
}
