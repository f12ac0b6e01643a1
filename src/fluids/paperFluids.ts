import type { Fluid } from '../physics/fluid';

const critical = { criticalTemperature: 304.128, criticalDensity: 467.6 };

/** CO₂ at 305 K as the paper has it, with the transport properties that give its Péclet and Reynolds numbers. */
export const PAPER_SUPERCRITICAL: Fluid = {
  temperature: 305,
  pressure: 7.4e6,
  density: 321.083,
  cp: 16328.205,
  soundSpeed: 184.164,
  expansion: 0.136873,
  conductivity: 0.06588130124,
  viscosity: 2.342152407e-5,
  bulkViscosityRatio: 6,
  ...critical,
};

export const PAPER_GAS: Fluid = {
  temperature: 305,
  pressure: 1e5,
  density: 1.744,
  cp: 857.314,
  soundSpeed: 271.433,
  expansion: 0.003329,
  conductivity: 0.01716304083,
  viscosity: 1.52463968e-5,
  bulkViscosityRatio: 0.4,
  ...critical,
};
