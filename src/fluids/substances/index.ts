import type { FluidId } from '../catalogue';
import type { Substance } from '../substance';
import { co2 } from './co2';
import { nitrogen } from './nitrogen';
import { sf6 } from './sf6';
import { water } from './water';
import { xenon } from './xenon';

/**
 * The papers' coefficients and the saturation guesses are as tabulated by the CoolProp project (MIT licence),
 * except for xenon's viscosity and conductivity.
 */
export const SUBSTANCES: Record<FluidId, Substance> = { co2, water, sf6, nitrogen, xenon };
