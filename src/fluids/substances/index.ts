import type { FluidId } from '../catalogue';
import type { Substance } from '../substance';
import { co2 } from './co2';
import { nitrogen } from './nitrogen';
import { sf6 } from './sf6';
import { water } from './water';

/** The papers' coefficients and the saturation guesses are as tabulated by the CoolProp project (MIT licence). */
export const SUBSTANCES: Record<FluidId, Substance> = { co2, water, sf6, nitrogen };
