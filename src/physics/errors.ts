/** A mistake in what the user gave. Its message is meant for them, and names the cause. */
export class InputError extends Error {
  override name = 'InputError';
}

/** A refusal that offers values to use instead, each in SI units. */
export class RefusedValue extends InputError {
  constructor(
    message: string,
    readonly choices: { label: string; value: number }[],
  ) {
    super(message);
  }
}

/** An unstable step, a state beyond the fluid's equations, or a flow too violent for the method. */
export type StopReason = 'blow-up' | 'out-of-range' | 'breakdown';

/** A run that cannot go on: it blew up, or left the fluid's range. What came before it stands. */
export class RunStopped extends Error {
  override name = 'RunStopped';
  constructor(
    message: string,
    /** When it stopped, in s. */
    readonly time: number,
    readonly reason: StopReason,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
