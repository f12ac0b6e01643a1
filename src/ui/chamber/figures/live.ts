import { useMemo } from 'react';
import { create } from 'zustand';
import { stretchOf } from '../../../chamber/measures';
import { CHAMBER_METHODS } from '../../../chamber/methods/methods';
import type { FieldFrame, Line } from '../../../chamber/recording/history';
import { defaultLine } from '../../../chamber/recording/places';
import type { ChamberMethodId, ChamberProblem } from '../../../chamber/scenario';
import type { Field } from '../../../physics/fields';
import { FIELD_NAMES } from '../../../scenario/units';
import { useAppearance } from '../../../state/app/appearance';
import { useDisplay } from '../../../state/app/display';
import { useFields } from '../../../state/chamber/fields';
import type { ChamberRun } from '../../../state/chamber/results';
import { useChamberProblem } from '../../../state/chamber/scenario';
import { cursorTime } from '../../../state/run/playback';
import type { Feed } from '../../kit/plots/spec';

const anyFrame = ({ frames } = useFields.getState()): FieldFrame | undefined => Object.values(frames)[0];

/** The fields at the cursor, for a figure to follow. */
export const FIELD_FEED: Feed = {
  subscribe: (listener) => useFields.subscribe(listener),
  time: () => anyFrame()?.time ?? cursorTime(),
};

/** A method's field at the cursor, if it has arrived. */
export function frameNow(method: ChamberMethodId, field: Field): FieldFrame | undefined {
  const frame = useFields.getState().frames[method];
  return frame?.field === field ? frame : undefined;
}

/** The quantity to draw. A newly chosen one waits for its field, so that the picture does not blink. */
export function useShownField(): Field {
  const chosen = useDisplay(({ field }) => field);
  return useFields((fields) => anyFrame(fields)?.field) ?? chosen;
}

/** The chamber to draw around the field: the newest, so that a wire keeps up with the hand, unless that has another shape. */
export function useShownProblem(run: ChamberRun): ChamberProblem {
  const newest = useChamberProblem();
  return useFields(({ problem = run.problem }) =>
    problem.chamber.height === newest.chamber.height ? newest : problem,
  );
}

/** The line that the user has placed, or else the one that suits the chamber. */
export function useLine({ scenario: { chamber } }: ChamberProblem): Line {
  const line = useDisplay(({ line }) => line);
  return useMemo(() => line ?? defaultLine(chamber), [line, chamber]);
}

export const methodName = ({ method }: ChamberRun): string => CHAMBER_METHODS[method].label;

/** Of a vector, the field holds the size alone. */
export const quantityName = (field: Field): string =>
  field === 'velocity' ? 'Speed' : FIELD_NAMES[field].name;

/** Whether even a thin chamber is to be drawn at its true shape. */
export const useTrueShape = create<boolean>(() => false);

/** How a chamber is drawn: its width over its height on the screen, and how far its short side is stretched for that. */
export function useShape({ scenario: { chamber } }: ChamberProblem): { aspect: number; stretch: number } {
  const aspect = chamber.width / chamber.height;
  const usual = useTrueShape() ? 1 : stretchOf(chamber);
  // A phone has height to spare, and no width.
  const stretch = useAppearance(({ compact }) => compact) && usual > 1 && aspect > 1 ? 2 * usual : usual;
  return { aspect: aspect > 1 ? aspect / stretch : aspect * stretch, stretch };
}
