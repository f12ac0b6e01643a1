import type { Scheme, System } from './system';

/** Classical Runge–Kutta on the whole right-hand side. */
function step(system: System, time: number, h: number): void {
  const slopeAt = (dt: number, along?: Float64Array): Float64Array => {
    const trial = along ? system.state.map((value, i) => value + dt * along[i]) : system.state;
    const slope = new Float64Array(trial.length);
    for (const part of ['drift', 'kick', 'irreversible'] as const)
      system.addRate(part, time + dt, trial, slope);
    return slope;
  };
  const k1 = slopeAt(0);
  const k2 = slopeAt(h / 2, k1);
  const k3 = slopeAt(h / 2, k2);
  const k4 = slopeAt(h, k3);
  system.move(h / 6, k1);
  system.move(h / 3, k2);
  system.move(h / 3, k3);
  system.move(h / 6, k4);
}

export const rk4: Scheme = {
  step,
  lag: 0,
  form: 'rk4',
  style: {
    label: 'RK4',
    description: 'Classical Runge–Kutta on the same grid and step',
    colours: ['#c94f00', '#ff9a52'],
    line: 'solid',
    marker: 'triangle-up',
  },
};
