import { create } from 'zustand';
import { useScenario } from '../scenario/scenario';
import { useChamberProblem } from './scenario';

const useSelection = create(() => 0);

/** Chooses the wire whose settings the sidebar shows. */
export function selectWire(index: number): void {
  useSelection.setState(index);
}

// A wire that is added or changed by itself, on the picture or by Undo, becomes the selected one.
useScenario.subscribe((...states) => {
  const [now = [], before = []] = states.map(
    ({ latest }) => latest.chamber?.problem.scenario.chamber.heaters,
  );
  const changed = now.filter((wire) => !before.includes(wire));
  if (changed.length === 1) selectWire(now.indexOf(changed[0]));
});

/** The index of that wire, or of the last one once it is gone; −1 without any. */
export function useSelectedWire(): number {
  const count = useChamberProblem(({ scenario }) => scenario.chamber.heaters.length);
  return Math.min(useSelection(), count - 1);
}
