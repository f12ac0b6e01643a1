export type WarningCode =
  'unstable' | 'nonlinear' | 'boundary-layer' | 'pulse-unresolved' | 'inaccurate' | 'out-of-range';

/** Which part of the answer not to trust. A note concerns only the thin layer at a wall; a banner, the whole run. */
export interface Warning<Code extends string = WarningCode> {
  code: Code;
  level: 'note' | 'banner';
  message: string;
  /** The same in a few words. */
  headline: string;
}
