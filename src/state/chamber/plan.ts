import { hasModes } from '../../chamber/chamber';
import { CHAMBER_METHODS } from '../../chamber/methods/methods';
import { hasTwoSolvers } from '../../chamber/recording/budget';
import { wholeRun } from '../../chamber/recording/instants';
import { defaultLine } from '../../chamber/recording/places';
import type { HistoryRequest } from '../../chamber/recording/recorder';
import type { ChamberMethodId, ChamberProblem } from '../../chamber/scenario';
import { visibleWindow } from '../../scenario/timeWindow';
import type { Display, View } from '../app/display';

/** What the screen needs of a chamber: each method's whole run, and the zoomed window again in full. */
export interface Plan {
  problem: ChamberProblem;
  methods: ChamberMethodId[];
  whole: HistoryRequest;
  detail?: HistoryRequest;
}

export const isAcoustic = (method: ChamberMethodId): boolean => CHAMBER_METHODS[method].acoustic;

/** Compare has `exact` as well, last, to show the others' difference from it. */
export function chamberMethodsInView(
  { scenario: { methods }, chamber }: ChamberProblem,
  view: View,
): ChamberMethodId[] {
  if (view === 'numerics') return [];
  if (view === 'explore' || view === 'fluid') return methods.slice(0, 1);
  const addsExact = view === 'compare' && hasModes(chamber) && methods.some(isAcoustic);
  return addsExact && !methods.includes('exact') ? [...methods, 'exact'] : methods;
}

export function planOf(problem: ChamberProblem, { view, timeScale, zoom, extraTimes, line }: Display): Plan {
  const { scenario, chamber } = problem;
  const methods = chamberMethodsInView(problem, view);
  const window = wholeRun(chamber, timeScale, methods.some(isAcoustic));
  const visible = visibleWindow(window, zoom.time);
  const places = { probes: scenario.probes, line: line ?? defaultLine(scenario.chamber), extraTimes };
  const isZoomed = visible.from > window.from || visible.to < window.to;
  return {
    problem,
    methods,
    whole: { part: 'whole', window, ...places },
    detail: isZoomed ? { part: 'detail', window: visible, ...places } : undefined,
  };
}

/** The name of the worker that holds a method's run for this work. */
export function workerOf(
  { chamber }: ChamberProblem,
  method: ChamberMethodId,
  work: 'field' | 'history',
): string {
  return work === 'history' && hasTwoSolvers(chamber, isAcoustic(method)) ? `${method} history` : method;
}
