import type { Warning } from '../physics/warning';

/** One edit that removes a warning's cause. */
export interface Fix<Scenario> {
  label: string;
  changes: Partial<Scenario>;
  /** It sets up the whole run afresh, so its methods replace the scenario's, and they and the duration follow later edits. */
  fits?: boolean;
}

/** A warning, with the edit that cures it if there is one. */
export interface Advice<Scenario, Code extends string = string> extends Warning<Code> {
  fix?: Fix<Scenario>;
}

/** How far one method's run can be trusted. An error is a share of the peak, or null if it could not be measured. */
export interface Verdict<Scenario extends { methods: string[] }, Code extends string = string> {
  method: Scenario['methods'][number];
  /** Against the exact solution, or where there is none, against the same method on another grid. */
  methodError: number | null;
  /** Between the linear model and the real fluid. It is measured in the pipe only. */
  modelError: number | null;
  /** The errors in words, or why they are missing. */
  summary: string;
  /** Those that concern this method, gravest first. */
  warnings: Advice<Scenario, Code>[];
}

/** A method that errs by more than this share of the peak is `inaccurate`. */
export const ERROR_LIMIT = 0.1;

/** A method's error, or a word for why there is no figure. */
export interface MeasuredError {
  error: number | string;
  /** The gap found before the measuring ended early: the error is at least this. */
  atLeast?: number;
}

export function isInaccurate({ error, atLeast = 0 }: MeasuredError): boolean {
  return (typeof error === 'number' ? error : atLeast) > ERROR_LIMIT;
}
