import { type PhaseLines, phaseLines } from '../../fluids/charts/phaseLines';
import { mapLimits, type MapRequest, phaseMap, type PhaseMap } from '../../fluids/charts/phaseMap';
import type { Plane } from '../../fluids/charts/phasePlane';
import type { Range } from '../../physics/numbers';
import type { Task } from '../protocol';

export interface PhaseDiagram extends MapRequest, PhaseLines {
  maps: Record<Plane, PhaseMap>;
  limits: { all: Range; most: Range };
}

export function* start(request: MapRequest): Task<PhaseDiagram> {
  const lines = yield* phaseLines(request.id, request.window);
  const maps = {
    pressure: yield* phaseMap(request, 'pressure'),
    density: yield* phaseMap(request, 'density'),
  };
  return { ...request, ...lines, maps, limits: mapLimits(Object.values(maps), request.quantity) };
}

declare module '../protocol' {
  interface Jobs {
    phaseDiagram: typeof start;
  }
}
