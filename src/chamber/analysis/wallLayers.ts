import { formatNumber, formatQuantity } from '../../physics/format';
import { SCHEME_IDS } from '../../schemes/schemes';
import type { Chamber } from '../chamber';
import type { ChamberMethodId, ChamberProblem } from '../scenario';
import type { ChamberAdvice } from './advice';
import { finerGrid } from './fixes';
import { type Axis, axisOf, extentOf, heldSides, isPeriodic, sourcesOf } from './sources';

/** With one cell to a penetration depth, the damping of sound is 14 % too high. */
const CELLS_PER_LAYER = 2;

/** A layer matters once it changes the sound, or the mean warming, by this share within the run. */
const NOTICEABLE = 0.05;

/** A thin layer of fluid along the walls, on which the rest of the chamber depends. */
export interface WallLayer {
  kind: 'viscous' | 'thermal' | 'heated';
  /** The direction across it. */
  axis: Axis;
  /** Scaled, and in cells. */
  depth: number;
  cells: number;
}

function layerOf(chamber: Chamber, kind: WallLayer['kind'], axis: Axis, depth: number): WallLayer {
  return { kind, axis, depth, cells: (depth * chamber[axis]) / extentOf(chamber, axis) };
}

/** The penetration depths √(2D/ω) of the sound that lasts: that of a driving sine, or the lowest mode. */
function soundLayers(chamber: Chamber): WallLayer[] {
  const { height, duration, nu, slip, peclet, gamma, B } = chamber;
  const length = Math.max(1, height);
  // Slow heating makes no sound, and that of a sudden start is soon dwarfed by the rise in pressure.
  const sounding = sourcesOf(chamber).filter(({ signal: { timeScale, quietFrom, activeFrom } }) =>
    timeScale > 0 ? timeScale < 4 * length : Math.min(duration, quietFrom) - activeFrom < 40 * length,
  );
  if (sounding.length === 0 || B === 0) return [];
  const drives = sounding.map(({ signal }) => (isPeriodic(signal) ? signal.angularFrequency : 0));
  const omega = Math.max(Math.PI / length, ...drives);
  const held = heldSides(chamber).map(axisOf);
  return (['cells', 'rows'] as const).flatMap((axis) => {
    // Sound from the walls of one axis meets them head on, and rubs only along the other two.
    // A wire that is as broad as a wall is long sends no sound along that wall.
    const along = extentOf(chamber, axis === 'cells' ? 'rows' : 'cells');
    const rubs =
      !slip &&
      sounding.some((source) =>
        'side' in source ? axisOf(source.side) !== axis : source.wire.radius < along,
      );
    const losses = [
      { kind: 'viscous', diffusivity: nu, weight: rubs ? 1 : 0 },
      {
        kind: 'thermal',
        diffusivity: 1 / peclet,
        weight: ((gamma - 1) * held.filter((own) => own === axis).length) / 2,
      },
    ] as const;
    return losses.flatMap(({ kind, diffusivity, weight }) => {
      const depth = Math.sqrt((2 * diffusivity) / omega);
      // Rott's damping rate between two walls far apart.
      const damping = (weight * omega * depth) / (2 * extentOf(chamber, axis));
      return damping * duration > NOTICEABLE ? layerOf(chamber, kind, axis, depth) : [];
    });
  });
}

/** What a temperature wall reaches by conduction within the run, where it heats or takes back a share of the heat. */
function heatedLayers(chamber: Chamber): WallLayer[] {
  const { walls, duration, peclet, gamma } = chamber;
  if (sourcesOf(chamber).length === 0) return [];
  const depth = Math.sqrt(duration / peclet);
  return heldSides(chamber)
    .filter((side) => walls[side].peak > 0 || (gamma * depth) / extentOf(chamber, axisOf(side)) > NOTICEABLE)
    .map((side) => layerOf(chamber, 'heated', axisOf(side), depth));
}

/** The layers that matter to these methods and are too thin for the grid, thinnest first. */
export function thinLayers(chamber: Chamber, methods: ChamberMethodId[]): WallLayer[] {
  return [
    ...(SCHEME_IDS.some((id) => methods.includes(id)) ? soundLayers(chamber) : []),
    ...(methods.some((id) => id !== 'exact') ? heatedLayers(chamber) : []),
  ]
    .filter(({ cells }) => cells < CELLS_PER_LAYER * (1 - 1e-7))
    .sort((a, b) => a.cells - b.cells);
}

export function boundaryLayer(
  problem: ChamberProblem,
  methods: ChamberMethodId[],
): ChamberAdvice | undefined {
  const { chamber } = problem;
  const layers = thinLayers(chamber, methods);
  if (layers.length === 0) return undefined;
  const { kind, axis, depth, cells } = layers[0];
  const needed = (along: Axis): number =>
    Math.max(
      ...layers.map((layer) => (layer.axis === along ? (CELLS_PER_LAYER * chamber[along]) / layer.cells : 0)),
    );
  const size = `about ${formatQuantity(depth * chamber.scales.length, 'm', 2)}, or ${formatNumber(Math.min(cells, 1.9), 2)} ${axis === 'rows' ? 'rows' : 'cells'}`;
  return {
    code: 'boundary-layer',
    level: cells < 1 ? 'banner' : 'note',
    headline: 'The wall layer is thinner than two cells',
    message:
      kind === 'heated'
        ? `Within this run, heat from a temperature wall penetrates ${size}. With fewer than two, the heat that passes the wall is not to be trusted.`
        : `The ${kind} penetration depth of the sound is ${size}. With fewer than two, the walls damp the sound at the wrong rate.`,
    fix: finerGrid(problem, methods, { cells: needed('cells'), rows: needed('rows') }),
  };
}
