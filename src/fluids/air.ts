import type { Fluid } from '../physics/fluid';

/** Air in a room, with the Prandtl number of 0.71 that the published benchmarks use. */
export const AIR: Fluid = {
  temperature: 300,
  pressure: 1e5,
  density: 1.16,
  cp: 1005,
  soundSpeed: 347.2,
  expansion: 1 / 300,
  conductivity: 0.026183,
  viscosity: 1.84974e-5,
  bulkViscosityRatio: 0.6,
};
