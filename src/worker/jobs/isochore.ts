import type { FluidId } from '../../fluids/catalogue';
import { criticalIsochore } from '../../fluids/charts/speedingUp';
import type { Task } from '../protocol';

export function* start(input: { id: FluidId; length: number }): Task<ReturnType<typeof criticalIsochore>> {
  yield;
  return criticalIsochore(input.id, input.length);
}

declare module '../protocol' {
  interface Jobs {
    isochore: typeof start;
  }
}
