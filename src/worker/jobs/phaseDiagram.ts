import type { Range } from '../../analysis/extent';
import { type PhaseLines, phaseLines } from '../../analysis/phaseLines';
import { mapLimits, type MapRequest, type PhaseMap, phaseMap } from '../../analysis/phaseMap';
import type { Plane } from '../../analysis/phasePlane';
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
