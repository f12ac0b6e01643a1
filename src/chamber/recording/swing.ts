import type { Chamber } from '../chamber';
import { type Instant, meanOf } from './film';
import { CHANNELS } from './places';

/** The least and the greatest of each channel at each place, laid out as a `Sampler` does. */
export class Envelope {
  readonly low: Float64Array;
  readonly high: Float64Array;

  constructor(first: Float64Array) {
    this.low = first.slice();
    this.high = first.slice();
  }

  widen(values: Float64Array): void {
    const { low, high } = this;
    for (let i = 0; i < values.length; i++) {
      if (values[i] < low[i]) low[i] = values[i];
      else if (values[i] > high[i]) high[i] = values[i];
    }
  }
}

/** One instant, taken apart into its sound and the rest. */
export interface Sound {
  /** The root of its energy, which does not depend on its phase. */
  strength: number;
  /** The samples as they would be without it. */
  calm: Float64Array;
}

/** Sound is the pressure's departure from its mean, p′, with θ′ = G p′, r′ = p′ and all of the velocity. */
export function soundOf({ G }: Chamber, instant: Instant, samples: Float64Array): Sound {
  const [pressure, vx, vy] = [instant.read('pressure'), instant.read('vx'), instant.read('vy')];
  const meanPressure = meanOf(pressure);
  let energy = 0;
  for (let i = 0; i < pressure.length; i++)
    energy += (pressure[i] - meanPressure) ** 2 + vx[i] * vx[i] + vy[i] * vy[i];
  const places = samples.length / CHANNELS.length;
  const calm = samples.map((value, i) => {
    const channel = CHANNELS[Math.floor(i / places)];
    const excess = samples[2 * places + (i % places)] - meanPressure;
    if (channel === 'temperature') return value - G * excess;
    if (channel === 'density' || channel === 'pressure') return value - excess;
    return channel === 'heatFlux' ? value : 0;
  });
  return { strength: Math.sqrt(energy / pressure.length), calm };
}

/**
 * How far the sound swung at each place during one round trip. Where a run leaps, only a few round trips can be stepped
 * through. At the instants between them, the last swing is scaled to the strength that the sound has then.
 */
export class Swing {
  constructor(
    private readonly envelope: Envelope,
    private readonly sound: Sound,
  ) {}

  addTo(envelope: Envelope, { strength, calm }: Sound): void {
    const factor = strength / this.sound.strength || 0;
    const places = calm.length / CHANNELS.length;
    const isMagnitude = (i: number): boolean => i >= 3 * places && i < 5 * places;
    for (const bound of [this.envelope.low, this.envelope.high]) {
      envelope.widen(
        bound.map((value, i) => {
          const swung = calm[i] + factor * (value - this.sound.calm[i]);
          return isMagnitude(i) ? Math.max(0, swung) : swung;
        }),
      );
    }
  }
}
