import { hasTemperatureWall, type Pipe } from '../physics/pipe';
import { boundaryOf } from '../physics/walls';
import { gridWavenumber, stepChange } from '../solver/mode';
import { logGain } from './dispersion';
import { type Complex, eigenvalues } from './eigenvalues';
import { courantLimit, SCHEME_IDS, type SchemeId, SCHEMES } from './stability';
import { bySchemes, geometric } from './trial';

const MOST_MODES = 200;
const PECLET_POINTS = 48;

export interface Amplification {
  /** For each mode, longest first, the three numbers by which one step multiplies its parts. */
  factors: Complex[][];
  /** For each mode, the size of its largest factor that belongs to sound or makes it grow. */
  sizes: number[];
  /** The mode that grows fastest, if any does: its wavelength in cells, and the steps that it takes to double. */
  worst?: { wavelength: number; size: number; doubling: number };
}

export interface Stability {
  /** Of the modes, in cells. */
  wavelengths: number[];
  amplification: Record<SchemeId, Amplification>;
  limit: Record<SchemeId, number>;
  /** The limits in pipes of other lengths, between flux walls. */
  peclets: number[];
  limits: Record<SchemeId, number[]>;
  notes: string[];
}

export function amplificationOf(id: SchemeId, pipe: Pipe, modes: number[]): Amplification {
  const changes = modes.map((m) =>
    eigenvalues(stepChange(SCHEMES[id], pipe, gridWavenumber(m, pipe.cells), pipe.step)),
  );
  const gains = changes.map((roots) => {
    const largest = Math.max(...roots.map(logGain));
    return roots[1].im > 0 && largest <= 1e-13 ? logGain(roots[1]) : largest;
  });
  const gain = Math.max(...gains);
  const wavelength = (2 * pipe.cells) / modes[gains.indexOf(gain)];
  return {
    factors: changes.map((roots) => roots.map(({ re, im }) => ({ re: 1 + re, im }))),
    sizes: gains.map(Math.exp),
    worst: gain > 1e-13 ? { wavelength, size: Math.exp(gain), doubling: Math.LN2 / gain } : undefined,
  };
}

/** The same fluid and number of cells, in a pipe of another length, between insulated walls. */
function atPeclet(pipe: Pipe, peclet: number): Pipe {
  const shrink = pipe.peclet / peclet;
  const wall = boundaryOf({ kind: 'insulated' });
  return { ...pipe, peclet, kappa: pipe.kappa * shrink, mu: pipe.mu * shrink, front: wall, rear: wall };
}

export function* stabilityOf(pipe: Pipe): Generator<void, Stability> {
  const { cells, peclet, kappa, mu } = pipe;
  const count = Math.min(cells - 1, MOST_MODES);
  const modes = Array.from({ length: count }, (_, i) => Math.round(1 + ((cells - 2) * i) / (count - 1)));
  // Around this Péclet number, diffusion crosses a cell as fast as sound does.
  const knee = cells * peclet * Math.max(kappa, mu);
  const peclets = geometric(Math.min(knee / 5, peclet / 3), Math.max(knee * 1e4, peclet * 3), PECLET_POINTS);
  const limit = bySchemes(() => 0);
  const limits = bySchemes((): number[] => []);
  for (const id of SCHEME_IDS) {
    limit[id] = courantLimit(SCHEMES[id], pipe);
    for (const other of peclets) {
      yield;
      limits[id].push(courantLimit(SCHEMES[id], atPeclet(pipe, other)));
    }
  }
  return {
    wavelengths: modes.map((m) => (2 * cells) / m),
    amplification: bySchemes((id) => amplificationOf(id, pipe, modes)),
    limit,
    peclets,
    limits,
    notes: hasTemperatureWall(pipe)
      ? ['The curves are for waves in the bulk. The limits in the table also allow for the temperature wall.']
      : [],
  };
}
