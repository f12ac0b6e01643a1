import { shallow } from 'zustand/shallow';
import type { Scenario } from '../pipe/scenario';

const PHYSICS = ['fluid', 'viscous', 'length', 'duration', 'front', 'rear', 'grid'] as const;

/** Whether a method gives the same fields for both. The title, the probes and the list of methods do not count. */
export function samePhysics(a: Scenario, b: Scenario): boolean {
  return PHYSICS.every((key) => shallow(a[key], b[key]));
}
