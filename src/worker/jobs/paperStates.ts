import { type PaperState, paperStates } from '../../fluids/charts/paperStates';
import type { Task } from '../protocol';

export function* start(): Task<PaperState[]> {
  yield;
  return paperStates();
}

declare module '../protocol' {
  interface Jobs {
    paperStates: typeof start;
  }
}
