import type { Field } from '../physics/fields';
import { prefixed } from '../physics/format';

/** How a quantity is shown: (value + offset)/factor, followed by the symbol. */
export interface DisplayUnit {
  symbol: string;
  factor: number;
  offset: number;
  /** The worth of the symbol's prefix, if it has one: 0.001 for mK. */
  prefix?: number;
}

/** A quantity's name on an axis, with its unit. */
export interface Measure {
  label: string;
  unit: DisplayUnit;
}

export interface UnitChoice {
  units: 'si' | 'paper';
  /** Absolute values, or changes from rest. */
  absolute: boolean;
}

export const FIELD_NAMES: Record<Field, { name: string; symbol: string; unit: string }> = {
  temperature: { name: 'Temperature', symbol: 'T', unit: 'K' },
  density: { name: 'Density', symbol: 'ρ', unit: 'kg/m³' },
  pressure: { name: 'Pressure', symbol: 'p', unit: 'Pa' },
  velocity: { name: 'Velocity', symbol: 'v', unit: 'm/s' },
  heatFlux: { name: 'Heat flux', symbol: 'q', unit: 'W/m²' },
};

/** The prefixed SI unit that suits values of this size. */
export function siUnit(size: number, symbol: string): DisplayUnit {
  const unit = prefixed(size, symbol);
  return { ...unit, offset: 0, prefix: unit.factor };
}

export const PLAIN: DisplayUnit = { symbol: '', factor: 1, offset: 0 };

export function toShown(value: number, { factor, offset }: DisplayUnit = PLAIN): number {
  return (value + offset) / factor;
}

export function fromShown(value: number, { factor, offset }: DisplayUnit = PLAIN): number {
  return value * factor - offset;
}
