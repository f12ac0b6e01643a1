import type { Boundary, Piece } from '../../../physics/walls';
import { abs, add, type Complex, complex, div, expm1, mul, scale, sub } from '../../../physics/complex';

/** Per rate: what the state gains per unit of itself or of the level, of the slope, of the cosine and of the sine. */
const GAINS = 8;

/**
 * A wall's signal f convolved with exponentials: s ∫ exp(s (t − τ)) f(τ) dτ for each rate s. Each piece of the signal
 * integrates in closed form, so a step of any length costs the same.
 */
export class Convolution {
  /** The real and imaginary part for each rate. */
  readonly state: Float64Array;
  /** The rates from this one on are no longer followed. */
  count: number;
  time = 0;
  /** The piece of the signal that led up to `time`, and the signal there with its two derivatives. */
  piece: Piece;
  signal = 0;
  slope = 0;
  curvature = 0;
  /**
   * For each rate, what is left of the state when the part that follows the present piece is taken off: that dies away
   * as exp(s t). The first `slowCount` rates are too slow to follow anything, and keep their whole state.
   */
  readonly transients: Float64Array;
  private readonly gains: Float64Array;
  /** The step that the gains are for, and whether they cover a slope and a sinusoid. */
  private prepared = { span: NaN, sloped: false, swings: false };

  constructor(
    private readonly wall: Boundary,
    private readonly rates: Complex[],
    private readonly slowCount: number,
  ) {
    this.piece = wall.piece(0);
    this.transients = new Float64Array(2 * rates.length);
    this.count = rates.length;
    this.state = new Float64Array(2 * rates.length);
    this.gains = new Float64Array(GAINS * rates.length);
  }

  get isSteady(): boolean {
    const { slope, cosine, sine } = this.piece;
    return !slope && !cosine && !sine;
  }

  /** Works for about a millisecond, and tells whether it has reached `time`. */
  advance(time: number): boolean {
    const { state, gains, count } = this;
    for (let work = 0; this.time < time && work < 1e5; work += count + 20) {
      const { end, level, slope, cosine, sine } = (this.piece = this.wall.piece(this.time));
      const stop = Math.min(time, end);
      const span = stop - this.time;
      if (this.prepare(span, slope !== 0, cosine !== 0 || sine !== 0)) work += 10 * count;
      for (let j = 0, g = 0; j < 2 * count; j += 2, g += GAINS) {
        const re = state[j] + level;
        const im = state[j + 1];
        state[j] +=
          gains[g] * re -
          gains[g + 1] * im +
          gains[g + 2] * slope +
          gains[g + 4] * cosine +
          gains[g + 6] * sine;
        state[j + 1] +=
          gains[g] * im +
          gains[g + 1] * re +
          gains[g + 3] * slope +
          gains[g + 5] * cosine +
          gains[g + 7] * sine;
      }
      const omega = this.wall.angularFrequency;
      const [cos, sin] = [Math.cos(omega * span), Math.sin(omega * span)];
      const swing = cosine * cos - sine * sin;
      this.signal = level + slope * span + swing;
      this.slope = slope - omega * (cosine * sin + sine * cos);
      this.curvature = -omega * omega * swing;
      this.time = stop;
    }
    if (this.time < time) return false;
    this.findTransients();
    return true;
  }

  /** The part that follows is −f − (s f′ + f″)/(s² + ω²). */
  private findTransients(): void {
    const { state, transients, rates, signal, slope, curvature, isSteady } = this;
    const omega = this.wall.angularFrequency;
    for (let j = 0; j < this.count; j++) {
      const isSlow = j < this.slowCount;
      transients[2 * j] = state[2 * j] + (isSlow ? 0 : signal);
      transients[2 * j + 1] = state[2 * j + 1];
      if (isSlow || isSteady) continue;
      const s = rates[j];
      const lag = div(scale(s, slope, curvature), scale(mul(s, s), 1, omega * omega));
      transients[2 * j] += lag.re;
      transients[2 * j + 1] += lag.im;
    }
  }

  /** Evenly spaced frames or table rows share their gains. Tells whether new ones were needed. */
  private prepare(span: number, sloped: boolean, swings: boolean): boolean {
    const { gains, prepared } = this;
    const same = Math.abs(span - prepared.span) <= Math.min(1e-7 * span, 1e-15 * (this.time + span));
    if (same && (prepared.sloped || !sloped) && (prepared.swings || !swings)) return false;
    this.prepared = { span, sloped, swings };
    const omega = this.wall.angularFrequency;
    const turn = expm1(complex(0, omega * span));
    const backTurn = complex(turn.re, -turn.im);
    const put = (at: number, { re, im }: Complex): void => {
      gains[at] = re;
      gains[at + 1] = im;
    };
    for (let j = 0; j < this.count; j++) {
      const s = this.rates[j];
      const z = scale(s, span);
      const growth = expm1(z);
      put(GAINS * j, growth);
      if (sloped) put(GAINS * j + 2, scale(rampGain(z, growth), span));
      if (!swings) continue;
      const forward = mul(sub(growth, turn), div(s, complex(s.re, s.im - omega)));
      const backward = mul(sub(growth, backTurn), div(s, complex(s.re, s.im + omega)));
      put(GAINS * j + 4, scale(add(forward, backward), 0.5));
      put(GAINS * j + 6, mul(sub(forward, backward), complex(0, 0.5)));
    }
    return true;
  }
}

/** (exp z − 1 − z)/z, given exp z − 1. */
function rampGain(z: Complex, growth: Complex): Complex {
  if (abs(z) > 1e-3) return div(sub(growth, z), z);
  return mul(z, scale(mul(z, scale(mul(z, scale(z, 1 / 120, 1 / 24)), 1, 1 / 6)), 1, 1 / 2));
}
