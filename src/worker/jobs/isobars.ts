import type { FluidId } from '../../fluids/catalogue';
import { type Isobar, isobars } from '../../fluids/charts/isobars';
import type { Task } from '../protocol';

export function* start(id: FluidId): Task<{ id: FluidId; isobars: Isobar[] }> {
  return { id, isobars: yield* isobars(id) };
}

declare module '../protocol' {
  interface Jobs {
    isobars: typeof start;
  }
}
