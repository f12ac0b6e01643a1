import type { Chamber } from '../../chamber';
import { layoutOf } from './layout';
import { sourcesOf } from './sources';

/**
 * A test of whether a run has blown up. The energy norm Σ(u² + v² + r²/γ + θ²/(γ Ec)) cannot exceed what the sources
 * would give if their heat stayed where it was put, and a scheme that is stable overshoots that only a little.
 */
export function boundedness(chamber: Chamber): (state: Float64Array, time: number) => boolean {
  const { cells, rows, gamma, eckert, step } = chamber;
  const { first, stride, u, v, theta } = layoutOf(chamber);
  const sources = sourcesOf(chamber).map(({ signal, across, up }) => ({
    signal,
    norm: Math.hypot(...across) * Math.hypot(...up),
  }));
  return (state, time) => {
    let reach = 1e-300;
    for (const { signal, norm } of sources) {
      const unspread = norm * (Math.min(time, signal.quietFrom) + step);
      reach +=
        signal.peak * (signal.holds === 'flux' ? unspread : Math.min(unspread, 2 * Math.sqrt(cells * rows)));
    }
    // In units of that bound, the squares stay finite however great the heat.
    const unit = 1 / reach;
    let sum = 0;
    for (let j = 0; j < rows; j++) {
      for (let c = first + j * stride, end = c + cells; c < end; c++) {
        const motion = (unit * state[c + u]) ** 2 + (unit * state[c + v]) ** 2;
        sum += eckert * (gamma * motion + (unit * state[c]) ** 2) + (unit * state[c + theta]) ** 2;
      }
    }
    return Math.sqrt(sum) <= 5 + 3 * Math.sqrt(Math.max(cells, rows));
  };
}
