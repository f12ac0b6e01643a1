import { type Directions, meanError } from '../../../chamber/analysis/directions';
import type { Chamber } from '../../../chamber/chamber';
import { chamberCourantLimit } from '../../../chamber/methods/stability';
import { formatNumber, formatPercent } from '../../../physics/format';
import { SCHEME_IDS, SCHEMES } from '../../../schemes/schemes';

/** Errors in speed below this are not worth a figure. */
const NIL = 1e-5;

export function signedError(speed: number): string {
  if (!Number.isFinite(speed)) return 'no wave';
  return Math.abs(speed - 1) < NIL ? '< 0.001 %' : `${speed > 1 ? '+' : ''}${formatPercent(speed - 1, 2)}`;
}

function pace(speed: number): string {
  if (Math.abs(speed - 1) < NIL) return 'at the true speed';
  return `${formatPercent(Math.abs(speed - 1), 2)} too ${speed > 1 ? 'fast' : 'slowly'}`;
}

/** What the schemes make of a wave of so many cells, along the axes, along the diagonal and over all directions. */
export function speedSentences({ speeds }: Directions, wavelength: number, { dx, dy }: Chamber): string {
  const { splitting, rk4 } = speeds;
  if (![...splitting, ...rk4].every(Number.isFinite))
    return `Where a curve has a gap, a wave of ${wavelength} cells does not travel: it only dies away, or grows.`;
  const isSquare = Math.abs(dx / dy - 1) < 0.01;
  const [axis, along] = isSquare ? [0, 'the axes'] : [dx > dy ? 0 : 90, 'the cells’ longer side'];
  const share = meanError(splitting) / meanError(rk4);
  const overall =
    share > 1.01
      ? `${formatNumber(share)} times RK4’s, so it has no advantage here`
      : `${formatPercent(share, 2)} of RK4’s`;
  return (
    `Along ${along}, the splitting carries a wave of ${wavelength} cells ${pace(splitting[axis])}, and RK4 ${pace(rk4[axis])}. ` +
    `Along the diagonal, the splitting carries it ${pace(splitting[45])}, and RK4 ${pace(rk4[45])}. ` +
    `Over all directions, the splitting’s error is ${overall}.`
  );
}

/** Why, for this grid and step. */
export function causeSentences({ dx, dy }: Chamber): string {
  const ratio = Math.max(dx / dy, dy / dx);
  const limit = ratio / Math.hypot(ratio, 1);
  const cause =
    'The grid makes short waves slow, and the splitting’s time step makes them fast. In the pipe the two errors can cancel. ';
  return ratio < 1.01
    ? `${cause}Here sound limits the Courant number to 1/√2, where they cancel only along the diagonals.`
    : `${cause}Here the cells are ${formatNumber(ratio)} times as ${dx > dy ? 'wide as high' : 'high as wide'}. ` +
        `Their shorter side sets the step, with a Courant number of at most ${formatNumber(limit)}, and the wavelength counts their longer side.`;
}

/** Names the schemes that cannot be run at this step; empty if all can. */
export function instabilitySentence(chamber: Chamber, courant: number): string {
  const limits = SCHEME_IDS.map((id) => ({ id, limit: chamberCourantLimit(id, chamber) }));
  const passed = limits
    .filter(({ limit }) => courant > limit)
    .map(({ id, limit }) => `${SCHEMES[id].style.label} at ${formatNumber(limit, 5)}`);
  if (passed.length === 0) return '';
  return (
    `A Courant number of ${formatNumber(courant, 5)} is above the stability limit: ${passed.join(', ')}. ` +
    'Beyond it the shortest waves can grow until they swamp the run, whatever the speed of this one.'
  );
}
