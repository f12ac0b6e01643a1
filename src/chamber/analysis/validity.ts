import { formatPercent, formatQuantity } from '../../physics/format';
import { heatingTime, LINEAR_RANGE, wallExcess } from '../../physics/wallLayer';
import type { Chamber, Wire } from '../chamber';
import { CHAMBER_METHODS } from '../methods/methods';
import type { ChamberMethodId, ChamberProblem } from '../scenario';
import type { ChamberAdvice } from './advice';
import { gentler } from './fixes';
import { finalRise } from './groups';
import { axisOf, extentOf, heldSides, type Source, sourcesOf } from './sources';

/** The bulk is taken to be linear while β ΔT stays below this. */
const BULK_RANGE = 0.05;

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

/** The source that gets furthest from the bulk's temperature, and how far (scaled). */
export function hottestSource(chamber: Chamber): { name: string; excess: number } {
  return sourcesOf(chamber)
    .map((source) => ({
      name: 'wire' in source ? 'a wire' : `the ${source.side} wall`,
      excess: excessOf(chamber, source),
    }))
    .reduce((most, next) => (next.excess > most.excess ? next : most), { name: '', excess: 0 });
}

export function nonlinear({ scenario, chamber }: ChamberProblem): ChamberAdvice | undefined {
  const { name, excess } = hottestSource(chamber);
  const local = Math.abs(chamber.B) * excess;
  const inBulk = sourcesOf(chamber).length > 0 ? Math.abs(chamber.B * (finalRise(chamber) ?? 0)) : 0;
  if (local <= LINEAR_RANGE && inBulk <= LINEAR_RANGE) return undefined;
  const fix = gentler(scenario, LINEAR_RANGE / Math.max(local, inBulk));
  const there =
    `The fluid at ${name} gets up to about ${formatQuantity(excess * chamber.scales.temperature, 'K', 2)} from the bulk, ` +
    `which would change its density by ${formatPercent(local, 2)}${local > 1 ? ', more than there is' : ''}.`;
  if (inBulk <= BULK_RANGE) {
    const message = `${there} Do not trust the values there. The sound that it sends out may be off too.`;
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

/** It is only a note while buoyancy, even without friction, could not move the fluid by a cell. */
export function gravityIgnored(
  { scenario, chamber }: ChamberProblem,
  methods: ChamberMethodId[],
): ChamberAdvice | undefined {
  const labels = methods.filter((id) => CHAMBER_METHODS[id].acoustic).map((id) => CHAMBER_METHODS[id].label);
  if (chamber.gravity === 0 || labels.length === 0) return undefined;
  const rise =
    (chamber.gravity * Math.abs(chamber.B) * hottestSource(chamber).excess * chamber.duration ** 2) / 2;
  const matters = rise > chamber.dy;
  const who = `${new Intl.ListFormat('en-GB').format(labels)} ${labels.length > 1 ? 'leave' : 'leaves'}`;
  return {
    code: 'gravity-ignored',
    level: matters ? 'banner' : 'note',
    headline: 'Gravity is left out',
    message:
      `${who} gravity out, like every method with sound, so this is the chamber without weight. ` +
      (matters
        ? 'Under gravity the heated fluid may start to flow.'
        : 'Within this run, buoyancy would move the fluid by less than a cell.'),
    fix: { label: 'Turn gravity off', changes: { chamber: { ...scenario.chamber, gravity: 0 } } },
  };
}
