import { create } from 'zustand';
import { useChamberProblem } from './scenario';

const useSelection = create(() => 0);

/** Chooses the wire whose settings the sidebar shows. */
export function selectWire(index: number): void {
  useSelection.setState(index);
}

/** The index of that wire, or of the last one once it is gone; −1 without any. */
export function useSelectedWire(): number {
  const count = useChamberProblem(({ scenario }) => scenario.chamber.heaters.length);
  return Math.min(useSelection(), count - 1);
}
