import { formatPercent, formatQuantity } from '../../physics/format';
import { heatingTime, LINEAR_RANGE, wallExcess } from '../../physics/wallLayer';
import type { Chamber, Wire } from '../chamber';
import { CHAMBER_METHODS } from '../methods/methods';
import type { ChamberMethodId, ChamberProblem } from '../scenario';
import type { ChamberAdvice } from './advice';
import { estimateFlows, layerExcess } from './buoyancy/estimate';
import { gentler } from './fixes';
import { finalRise } from './groups';
import { axisOf, extentOf, heldSides, type Source, sourcesOf } from './sources';

/** The bulk is taken to be linear while β ΔT stays below this. So is a buoyant flow, which takes a wall's fluid everywhere. */
export const BULK_RANGE = 0.05;

/**
 * The most that a wire's centre gets warmer or colder than the bulk (scaled), without any grid: heat given a time s ago
 * has spread to the variance σ² + 2s/Pe along each axis, and is mirrored in the nearer wall until it fills the chamber.
 */
function wireExcess(chamber: Chamber, { x, y, radius, signal }: Wire): number {
  const { gamma, peclet, height, duration } = chamber;
  const POINTS = 48;
  const atCentre = (variance: number, place: number, length: number): number => {
    const mirrored = Math.exp((-2 * Math.min(place, length - place) ** 2) / variance);
    return Math.max(1 / length, (1 + mirrored) / Math.sqrt(2 * Math.PI * variance));
  };
  // Temperature walls take the heat away once it has reached them.
  const drain = Math.min(...heldSides(chamber).map((side) => extentOf(chamber, axisOf(side))));
  const memory = (peclet * Math.min(drain, Math.max(1, height)) ** 2) / Math.PI;
  const span = Math.min(heatingTime(signal, duration), duration - signal.activeFrom);
  const excesses = Array.from({ length: 16 }, (_, i) => {
    const elapsed = (span * (i + 1)) / 16;
    const time = signal.activeFrom + elapsed;
    const growth = Math.log1p((2 * Math.min(elapsed, memory)) / (peclet * radius ** 2)) / POINTS;
    const age = (point: number): number => (peclet * radius ** 2 * Math.expm1(growth * point)) / 2;
    let sum = 0;
    for (let point = 0; point < POINTS; point++) {
      const heat = signal.integral(time - age(point)) - signal.integral(Math.max(0, time - age(point + 1)));
      const variance = radius ** 2 * Math.exp(growth * (point + 0.5));
      sum += heat * (atCentre(variance, x, 1) * atCentre(variance, y, height) - 1 / height);
    }
    return Math.abs(sum) / gamma || 0;
  });
  return Math.max(...excesses);
}

function excessOf(chamber: Chamber, source: Source): number {
  if ('wire' in source) return wireExcess(chamber, source.wire);
  const axes = [source.side, ...heldSides(chamber)].map(axisOf);
  return wallExcess(chamber, source.signal, Math.min(...axes.map((axis) => extentOf(chamber, axis))));
}

/** The source that gets furthest from the bulk's temperature, and how far (scaled). With `flows`, a flow cools the walls. */
export function hottestSource(chamber: Chamber, flows = false): { name: string; excess: number } {
  const layers = flows ? estimateFlows(chamber) : [];
  const cooled = (source: Source): number => {
    const flow = layers.find((one) => one.source.signal === source.signal);
    // A wall's hottest spot is about twice as far from the bulk as its mean.
    return flow && 'side' in source && source.signal.holds === 'flux'
      ? 2.5 * Math.abs(layerExcess(chamber, source.side, source.signal, flow.layer))
      : Infinity;
  };
  return sourcesOf(chamber)
    .map((source) => ({
      name: 'wire' in source ? 'a wire' : `the ${source.side} wall`,
      excess: Math.min(excessOf(chamber, source), cooled(source)),
    }))
    .reduce((most, next) => (next.excess > most.excess ? next : most), { name: '', excess: 0 });
}

/** β ΔT at the hottest source, and in the mean. */
function expansionsOf(chamber: Chamber, flows: boolean): { name: string; local: number; inBulk: number } {
  const { name, excess } = hottestSource(chamber, flows);
  const inBulk = sourcesOf(chamber).length > 0 ? Math.abs(chamber.B * (finalRise(chamber) ?? 0)) : 0;
  return { name, local: Math.abs(chamber.B) * excess, inBulk };
}

/** β ΔT across the whole fluid, which a buoyant flow needs to be small. */
export function buoyantExpansion(chamber: Chamber): number {
  const { local, inBulk } = expansionsOf(chamber, true);
  const rises = heldSides(chamber).map((side) => chamber.walls[side].value(chamber.duration));
  return Math.max(local, inBulk, Math.abs(chamber.B) * (Math.max(0, ...rises) - Math.min(0, ...rises)));
}

function beyondBuoyancy({ scenario, chamber }: ChamberProblem): ChamberAdvice | undefined {
  const expansion = buoyantExpansion(chamber);
  if (expansion <= BULK_RANGE) return undefined;
  const change = formatQuantity((expansion / Math.abs(chamber.B)) * chamber.scales.temperature, 'K', 2);
  // A slower flow cools the walls less, so the fix counts on none.
  const allowed = BULK_RANGE / buoyantExpansion({ ...chamber, gravity: 0 });
  return {
    code: 'nonlinear',
    level: 'banner',
    headline: 'This heating is beyond the model',
    message: `The temperature changes by about ${change}, so β ΔT comes to ${formatPercent(expansion, 2)}. Convection takes the fluid’s properties as constant, which holds up to ${formatPercent(BULK_RANGE)}.`,
    fix: gentler(scenario, allowed),
  };
}

export function nonlinear(problem: ChamberProblem, methods: ChamberMethodId[]): ChamberAdvice | undefined {
  const { scenario, chamber } = problem;
  if (methods.includes('convection') && chamber.gravity > 0) return beyondBuoyancy(problem);
  const { name, local, inBulk } = expansionsOf(chamber, false);
  if (local <= LINEAR_RANGE && inBulk <= LINEAR_RANGE) return undefined;
  const excess = local / Math.abs(chamber.B);
  const fix = gentler(scenario, LINEAR_RANGE / Math.max(local, inBulk));
  const there =
    `The fluid at ${name} gets up to about ${formatQuantity(excess * chamber.scales.temperature, 'K', 2)} from the bulk, ` +
    `which would change its density by ${formatPercent(local, 2)}${local > 1 ? ', more than there is' : ''}.`;
  if (inBulk <= BULK_RANGE) {
    const hasSound = methods.some((id) => CHAMBER_METHODS[id].acoustic);
    const message = `${there} Do not trust the values there.${hasSound ? ' The sound that it sends out may be off too.' : ''}`;
    return {
      code: 'nonlinear',
      level: 'note',
      headline: `The fluid at ${name} is beyond the linear range`,
      message,
      fix,
    };
  }
  const bulk = `In the mean, β ΔT comes to ${formatPercent(inBulk, 2)}, so the bulk leaves the linear range.`;
  const message = local > LINEAR_RANGE ? `${there} ${bulk}` : bulk;
  return {
    code: 'nonlinear',
    level: 'banner',
    headline: 'This heating is beyond the linear model',
    message,
    fix,
  };
}
