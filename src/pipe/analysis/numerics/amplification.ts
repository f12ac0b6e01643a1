import { boundaryOf } from '../../../physics/walls';
import { gridWavenumber } from '../../../schemes/mode';
import { bySchemes, SCHEME_IDS, type SchemeId, SCHEMES } from '../../../schemes/schemes';
import { type Amplification, amplificationOfModes } from '../../../schemes/waves';
import { hasTemperatureWall, type Pipe } from '../../pipe';
import { courantLimit } from '../stability';
import { geometric } from '../trial';

const MOST_MODES = 200;

export interface Limits {
  own: Record<SchemeId, number>;
  /** The limits in pipes of other lengths, between flux walls. */
  peclets: number[];
  curves: Record<SchemeId, number[]>;
  notes: string[];
}

export function amplificationOf(id: SchemeId, pipe: Pipe): Amplification {
  const { cells, step } = pipe;
  const count = Math.min(cells - 1, MOST_MODES);
  const modes = Array.from({ length: count }, (_, i) => Math.round(1 + ((cells - 2) * i) / (count - 1)));
  return amplificationOfModes(
    id,
    pipe,
    step,
    modes.map((m) => gridWavenumber(m, cells)),
  );
}

/** The same fluid and number of cells, in a pipe of another length, between insulated walls. */
function atPeclet(pipe: Pipe, peclet: number): Pipe {
  const shrink = pipe.peclet / peclet;
  const wall = boundaryOf({ kind: 'insulated' });
  return { ...pipe, peclet, kappa: pipe.kappa * shrink, mu: pipe.mu * shrink, front: wall, rear: wall };
}

export function* limitsOf(pipe: Pipe): Generator<void, Limits> {
  const { cells, peclet, kappa, mu } = pipe;
  // Around this Péclet number diffusion crosses a cell as fast as sound does, and the curves bend sharply.
  const knee = cells * peclet * Math.max(kappa, mu);
  const peclets = [
    ...geometric(Math.min(knee / 5, peclet / 3), knee / 2, 10).slice(0, -1),
    ...geometric(knee / 2, 8 * knee, 60).slice(0, -1),
    ...geometric(8 * knee, Math.max(knee * 1e4, peclet * 3), 24),
  ];
  const own = bySchemes(() => 0);
  const curves = bySchemes((): number[] => []);
  for (const id of SCHEME_IDS) {
    own[id] = courantLimit(SCHEMES[id], pipe);
    for (const other of peclets) {
      yield;
      curves[id].push(courantLimit(SCHEMES[id], atPeclet(pipe, other)));
    }
  }
  const notes = hasTemperatureWall(pipe)
    ? ['The plots are for waves in the bulk; a temperature wall can lower the limit further.']
    : [];
  return { own, peclets, curves, notes };
}
