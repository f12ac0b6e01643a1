import type { Chamber } from '../chamber';
import { COMPONENTS } from '../methods/solver';
import type { Instant } from './film';
import { HeatFlux, neighboursOf } from './heatFlux';
import { CHANNELS } from './places';

/** Reads every channel in a few cells. */
export class Sampler {
  /** The cells, then the neighbours that their heat flux needs. */
  private readonly cells: Int32Array;
  /** For each place, where its four neighbours are in `cells`; −1 for a wall. */
  private readonly neighbours: Int32Array;
  private readonly components: Float64Array;
  readonly places: number;

  constructor(
    private readonly chamber: Chamber,
    cells: number[],
  ) {
    const all = [...cells];
    const indexOf = (cell: number): number => (all.includes(cell) ? all.indexOf(cell) : all.push(cell) - 1);
    const around = cells.flatMap((cell) => neighboursOf(chamber, cell));
    this.neighbours = Int32Array.from(around, (cell) => (cell < 0 ? -1 : indexOf(cell)));
    this.cells = Int32Array.from(all);
    this.components = new Float64Array(COMPONENTS.length * all.length);
    this.places = cells.length;
  }

  blank(): Float64Array {
    return new Float64Array(CHANNELS.length * this.places);
  }

  /** Gives `[channel * places + place]`, in scaled units. */
  read(instant: Instant, time: number, into = this.blank()): Float64Array {
    const { places, components, neighbours } = this;
    const count = this.cells.length;
    const flux = new HeatFlux(this.chamber, time);
    const beside = (place: number, side: number): number => {
      const at = neighbours[4 * place + side];
      return at < 0 ? flux.beyond(side, components[place]) : components[at];
    };
    instant.sample(this.cells, components);
    for (let i = 0; i < places; i++) {
      const vx = components[3 * count + i];
      const vy = components[4 * count + i];
      into[i] = components[i];
      into[places + i] = components[count + i];
      into[2 * places + i] = components[2 * count + i];
      into[3 * places + i] = Math.sqrt(vx * vx + vy * vy);
      into[4 * places + i] = flux.between(beside(i, 0), beside(i, 1), beside(i, 2), beside(i, 3));
      into[5 * places + i] = vx;
      into[6 * places + i] = vy;
    }
    return into;
  }
}
