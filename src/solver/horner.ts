import type { Pipe } from '../physics/pipe';
import type { Boundary } from '../physics/walls';
import { gridFields } from './grid';
import { mirror, wallGain } from './stencils';

type Fields = ReturnType<typeof gridFields>;

/**
 * RK4, tuned. On y' = A y + f it equals the nested form
 * y + h (A (y + h/2 (A (y + h/3 (A (y + h/4 (A y + g₁)) + g₂)) + g₃)) + g₄),
 * so each stage is one pass over the grid with no slopes to store.
 */
export class HornerStages {
  private readonly fields: Fields;
  private readonly trial: Fields;
  private readonly frontDrive = new Float64Array(4);
  private readonly rearDrive = new Float64Array(4);

  constructor(
    private readonly pipe: Pipe,
    state: Float64Array,
  ) {
    this.fields = gridFields(state);
    this.trial = gridFields(new Float64Array(state.length));
  }

  step(time: number): void {
    const { fields, trial } = this;
    this.sample(this.pipe.front, time, this.frontDrive);
    this.sample(this.pipe.rear, time, this.rearDrive);
    this.stage(0, fields, trial);
    this.stage(1, trial, trial);
    this.stage(2, trial, trial);
    this.stage(3, trial, fields);
  }

  /** g₁ … g₄ from the wall's signal at the start, middle and end of the step. */
  private sample(wall: Boundary, time: number, drive: Float64Array): void {
    const h = this.pipe.step;
    const gain = wallGain(wall, this.pipe);
    const first = gain * wall.value(time);
    const middle = gain * wall.value(time + h / 2);
    drive[0] = first;
    drive[1] = (first + middle) / 2;
    drive[2] = (first + 2 * middle) / 3;
    drive[3] = (first + 4 * middle + gain * wall.value(time + h)) / 6;
  }

  /** to = y + dt (A from + g). `from` and `to` may be the same arrays. */
  private stage(index: number, from: Fields, to: Fields): void {
    const { cells: N, gamma, B, G, kappa, mu, front, rear } = this.pipe;
    const { r: r0, u: u0, theta: theta0 } = this.fields;
    const { r, u, theta } = from;
    const { r: r1, u: u1, theta: theta1 } = to;
    const dt = this.pipe.step / (4 - index);
    const courant = dt * N;
    const push = courant / gamma;
    const conduction = kappa * N * courant;
    const friction = mu * N;
    const pastEnd = mirror(rear) * theta[N - 1];
    let here = theta[0];
    let rise = here - mirror(front) * here;
    let face = 0;
    let stress = 0;
    for (let i = 0; i < N; i++) {
      const next = i + 1 < N ? theta[i + 1] : pastEnd;
      const nextFace = u[i + 1];
      const stretch = nextFace - face;
      const nextRise = next - here;
      const nextStress = push * (r[i] + B * here - gamma * friction * stretch);
      const expansion = courant * stretch;
      r1[i] = r0[i] - expansion;
      theta1[i] = theta0[i] - G * expansion + conduction * (nextRise - rise);
      u1[i] = u0[i] - (nextStress - stress);
      here = next;
      rise = nextRise;
      face = nextFace;
      stress = nextStress;
    }
    u1[0] = 0;
    theta1[0] += dt * this.frontDrive[index];
    theta1[N - 1] += dt * this.rearDrive[index];
  }
}
