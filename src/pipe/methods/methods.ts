import type { MethodId, Problem } from '../scenario';
import type { Solver, Start } from './solver';

export interface Method {
  label: string;
  description: string;
  /** Solves the linear model on the uniform grid, at whole steps. */
  linear: boolean;
  /** Carries sound. */
  acoustic: boolean;
  /** Colour-blind safe, for a light and a dark background. */
  colours: [string, string];
  /** Line and marker tell the methods apart without colour. */
  line: 'solid' | 'dash' | 'none';
  marker?: 'diamond' | 'diamond-open' | 'triangle-up' | 'circle' | 'square';
  load(): Promise<{ start: Start }>;
}

/** Every method, in the order of the menus. Its code is fetched when it first runs. */
export const METHODS: Record<MethodId, Method> = {
  splitting: {
    label: 'Splitting',
    description: 'The paper’s reversible–irreversible splitting',
    linear: true,
    acoustic: true,
    colours: ['#0068b0', '#5fb4f0'],
    line: 'solid',
    load: () => import('../../schemes/splitting'),
  },
  symmetric: {
    label: 'Symmetric (ours)',
    description: 'Our variant of the splitting, second order at any Péclet number; not in the paper',
    linear: true,
    acoustic: true,
    colours: ['#a4478b', '#e79ad0'],
    line: 'solid',
    marker: 'circle',
    load: () => import('../../schemes/symmetric'),
  },
  rk4: {
    label: 'RK4',
    description: 'Classical Runge–Kutta on the same grid and step',
    linear: true,
    acoustic: true,
    colours: ['#c94f00', '#ff9a52'],
    line: 'solid',
    marker: 'triangle-up',
    load: () => import('../../schemes/rk4'),
  },
  boukari: {
    label: 'Boukari',
    description: 'Uniform pressure and no sound',
    linear: true,
    acoustic: false,
    colours: ['#00805d', '#3fd0a4'],
    line: 'none',
    marker: 'diamond',
    load: () => import('./boukari'),
  },
  exact: {
    label: 'Exact',
    description: 'The continuous linear equations, solved without a grid',
    linear: true,
    acoustic: true,
    colours: ['#1b2230', '#f0f3f8'],
    line: 'dash',
    load: () => import('./exact'),
  },
  nonlinear: {
    label: 'Nonlinear',
    description: 'The splitting on moving cells, with the real fluid’s properties at every point',
    linear: false,
    acoustic: true,
    colours: ['#946800', '#f0c04a'],
    line: 'solid',
    marker: 'square',
    load: () => import('../nonlinear/lagrangian'),
  },
  'boukari-nonlinear': {
    label: 'Nonlinear Boukari',
    description: 'Uniform pressure in the real fluid, on a grid that resolves the wall layers',
    linear: false,
    acoustic: false,
    colours: ['#6247c4', '#b2a0ff'],
    line: 'none',
    marker: 'diamond-open',
    load: () => import('../nonlinear/isobaric'),
  },
};

export async function startMethod(id: MethodId, problem: Problem): Promise<Solver> {
  return (await METHODS[id].load()).start(problem);
}

/** Every method's `start`, for work that runs several without awaiting. */
export type Starts = Record<MethodId, Start>;

export async function loadMethods(): Promise<Starts> {
  const entries = Object.entries(METHODS).map(async ([id, { load }]) => [id, (await load()).start]);
  return Object.fromEntries(await Promise.all(entries));
}
