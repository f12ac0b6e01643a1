/** A fluid at rest, by its properties in SI units. */
export interface Fluid {
  /** K */
  temperature: number;
  /** Pa */
  pressure: number;
  /** kg/m³ */
  density: number;
  /** Isobaric heat capacity, J/(kg K). */
  cp: number;
  /** Isentropic, m/s. */
  soundSpeed: number;
  /** Isobaric expansion coefficient β, 1/K. Zero or negative in cold water. */
  expansion: number;
  /** W/(m K) */
  conductivity: number;
  /** Shear viscosity, Pa s. */
  viscosity: number;
  /** Bulk over shear viscosity. */
  bulkViscosityRatio: number;
  /** K */
  criticalTemperature?: number;
  /** kg/m³ */
  criticalDensity?: number;
}

/** A real fluid by name, at a temperature (K) and exactly one of pressure (Pa), density (kg/m³) or saturation. */
export interface NamedFluid {
  name: string;
  temperature: number;
  pressure?: number;
  density?: number;
  saturated?: 'liquid' | 'vapour';
  bulkViscosityRatio?: number;
}

export function isNamed(fluid: Fluid | NamedFluid): fluid is NamedFluid {
  return 'name' in fluid;
}

/** What follows from the fluid alone. */
export interface FluidGroups {
  /** cp/cv = 1 + B G */
  gamma: number;
  /** β T */
  B: number;
  /** G = β a²/cp */
  gruneisen: number;
  /** a²/(cp T) */
  eckert: number;
  prandtl: number;
  /** Thermal diffusivity λ/(ρ cp), m²/s. */
  diffusivity: number;
  /** (γ − 1)/γ: the part of the final warming that compression delivers. */
  pistonShare: number;
}

export function fluidGroups(fluid: Fluid): FluidGroups {
  const { temperature, density, cp, soundSpeed, expansion, conductivity, viscosity } = fluid;
  const B = expansion * temperature;
  const gruneisen = (expansion * soundSpeed ** 2) / cp;
  const gamma = 1 + B * gruneisen;
  return {
    gamma,
    B,
    gruneisen,
    eckert: soundSpeed ** 2 / (cp * temperature),
    prandtl: (viscosity * cp) / conductivity,
    diffusivity: conductivity / (density * cp),
    pistonShare: (B * gruneisen) / gamma,
  };
}

/** X²/(α (γ − 1)²), in s: how long the bulk takes to follow a wall's temperature (Onuki and Ferrell). */
export function pistonTime(fluid: Fluid, length: number): number {
  const { gamma, diffusivity } = fluidGroups(fluid);
  return length ** 2 / (diffusivity * (gamma - 1) ** 2);
}
