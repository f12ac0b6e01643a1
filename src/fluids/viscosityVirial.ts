import { type Term, termSum } from './substance';

const AVOGADRO = 6.02214076e23;

/** The reduced second viscosity virial coefficient of Rainwater and Friend, as fitted by Vogel et al. (1998). */
const REDUCED_VIRIAL: Term[] = [
  [-19.572881, 0],
  [219.73999, -0.25],
  [-1015.3226, -0.5],
  [2471.0125, -0.75],
  [-3375.1717, -1],
  [2491.6597, -1.25],
  [-787.26086, -1.5],
  [14.085455, -2.5],
  [-0.34664158, -5.5],
];

/**
 * B in η = η₀ (1 + B ρ), in m³/kg, for molecules of a molar mass (kg/mol) and diameter (m), at a temperature
 * reduced by the depth of their potential.
 */
export function viscosityVirial(molarMass: number, diameter: number, reducedTemperature: number): number {
  return (AVOGADRO / molarMass) * diameter ** 3 * termSum(REDUCED_VIRIAL, reducedTemperature);
}
