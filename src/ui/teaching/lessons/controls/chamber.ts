import type { Enclosure } from '../../../../chamber/chamber';
import type { ChamberScenario } from '../../../../chamber/scenario';
import { fluidGroups, isNamed } from '../../../../physics/fluid';
import type { Control } from './control';

type Own = Control<ChamberScenario>;

const ofEnclosure = (key: 'height' | 'gravity', label: string, unit: Own['unit']): Own => ({
  label,
  unit,
  read: ({ chamber }) => chamber[key],
  write: ({ chamber }, value) => ({ chamber: { ...chamber, [key]: value } }),
});

const numberIn = (signal: object | undefined, key: string): number => Number(signal?.[key as keyof object]);

/** A key of the first wire's signal. */
const ofWire = (key: string, label: string, unit: string): Own => ({
  label,
  unit,
  read: ({ chamber }) => numberIn(chamber.heaters[0]?.signal, key),
  write({ chamber }, value) {
    const [wire, ...others] = chamber.heaters;
    const heaters = [{ ...wire, signal: { ...wire.signal, [key]: value } }, ...others];
    return { chamber: { ...chamber, heaters } };
  },
});

/** They import none of the chamber's code, since the list of lessons loads them. */
export const CHAMBER_CONTROLS = {
  /** Of a square grid. */
  cells: {
    label: 'Cells',
    read: ({ grid }) => (grid.cells === grid.rows ? grid.cells : NaN),
    write: ({ grid }, cells) => ({ grid: { ...grid, cells, rows: cells } }),
  },
  courant: {
    label: 'Courant number',
    read: ({ grid }) => grid.courant,
    write: ({ grid }, courant) => ({ grid: { ...grid, courant } }),
  },
  gap: ofEnclosure('height', 'Gap', 'm'),
  gravity: ofEnclosure('gravity', 'Gravity', { symbol: 'm/s²', factor: 1, offset: 0 }),
  frequency: ofWire('frequency', 'Frequency', 'Hz'),
  heat: ofWire('heat', 'Heat', 'J/m'),
  rise: {
    label: 'Floor warmer by',
    unit: { symbol: 'µK', factor: 1e-6, offset: 0 },
    read: ({ chamber }) => numberIn(chamber.bottom, 'rise'),
    write: ({ chamber }, rise) => ({
      chamber: { ...chamber, bottom: { ...chamber.bottom, rise } } as Enclosure,
    }),
  },
  /** By the conductivity, of a fluid that is given by its properties. */
  prandtl: {
    label: 'Prandtl number',
    read: ({ fluid }) => (isNamed(fluid) ? NaN : fluidGroups(fluid).prandtl),
    write: ({ fluid }, prandtl) =>
      isNamed(fluid) ? {} : { fluid: { ...fluid, conductivity: (fluid.viscosity * fluid.cp) / prandtl } },
  },
  /** The last probe's height above the floor. It goes to the centre of a row, since a probe reads a whole cell. */
  parcel: {
    label: 'From the wall',
    unit: 'm',
    read: ({ probes, chamber }) => (probes.at(-1)?.[1] ?? NaN) * chamber.height,
    write({ probes, chamber, grid: { rows } }, height) {
      const row = Math.floor((rows * height) / chamber.height);
      return { probes: [...probes.slice(0, -1), [probes.at(-1)![0], (row + 0.5) / rows]] };
    },
  },
} satisfies Record<string, Own>;
