import type { WarningCode } from '../../physics/warning';
import type { Advice, Fix, Verdict } from '../../verdict/verdict';
import type { ChamberScenario } from '../scenario';

export type ChamberWarningCode =
  WarningCode | 'gravity-ignored' | 'wire-unresolved' | 'flow-unresolved' | 'stratified' | 'sensitive';
export type ChamberFix = Fix<ChamberScenario>;
export type ChamberAdvice = Advice<ChamberScenario, ChamberWarningCode>;

/** The method's error is the largest L2 gap over the whole field, in temperature or pressure, over the largest L2 norm. */
export type ChamberVerdict = Verdict<ChamberScenario, ChamberWarningCode>;

const ORDER: ChamberWarningCode[] = [
  'unstable',
  'out-of-range',
  'gravity-ignored',
  'stratified',
  'flow-unresolved',
  'inaccurate',
  'pulse-unresolved',
  'nonlinear',
  'boundary-layer',
  'wire-unresolved',
  'sensitive',
];

export function gravestFirst(warnings: ChamberAdvice[]): ChamberAdvice[] {
  const rank = ({ level, code }: ChamberAdvice): number =>
    ORDER.indexOf(code) + (level === 'note' ? ORDER.length : 0);
  return [...warnings].sort((a, b) => rank(a) - rank(b));
}
