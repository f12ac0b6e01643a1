import { loaded } from '../../physics/loaded';
import { BOUKARI_STYLE, EXACT_STYLE, type MethodStyle } from '../../schemes/methodStyle';
import { bySchemes, type SchemeId, SCHEMES } from '../../schemes/schemes';
import type { MethodId, Problem } from '../scenario';
import type { Solver, Start } from './solver';

export interface Method extends MethodStyle {
  /** Solves the linear model on the uniform grid, at whole steps. */
  linear: boolean;
  /** Carries sound. */
  acoustic: boolean;
  load(): Promise<{ start: Start }>;
}

function steppingMethod(id: SchemeId): Method {
  async function load(): Promise<{ start: Start }> {
    const { Stepper } = await import('./stepper');
    return { start: ({ pipe }) => new Stepper(SCHEMES[id], pipe) };
  }
  return { ...SCHEMES[id].style, linear: true, acoustic: true, load };
}

/** Every method, in the order of the menus. Its code is fetched when it first runs. */
export const METHODS: Record<MethodId, Method> = {
  ...bySchemes(steppingMethod),
  boukari: { ...BOUKARI_STYLE, linear: true, acoustic: false, load: () => import('./boukari') },
  exact: { ...EXACT_STYLE, linear: true, acoustic: true, load: () => import('./exact') },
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
    line: 'solid',
    marker: 'diamond-open',
    load: () => import('../nonlinear/isobaric'),
  },
};

export async function startMethod(id: MethodId, problem: Problem): Promise<Solver> {
  return (await loaded(METHODS[id].load)).start(problem);
}

/** Every method's `start`, for work that runs several without awaiting. */
export type Starts = Record<MethodId, Start>;

export async function loadMethods(): Promise<Starts> {
  const entries = Object.entries(METHODS).map(async ([id, { load }]) => [id, (await loaded(load)).start]);
  return Object.fromEntries(await Promise.all(entries));
}
