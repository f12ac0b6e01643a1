import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import type { FluidId } from '../../fluids/catalogue';
import { phaseWindow, type PhaseWindow } from '../../fluids/charts/phasePlane';
import type { Range } from '../../physics/numbers';
import { setZoom, useDisplay } from '../../state/app/display';

const AXES = ['temperature', 'pressure', 'density'] as const;

/** The zoom steps, in K to either side of the critical point. */
export const REACHES = [10, 1, 0.1];

export function phaseZoomKey(id: FluidId, axis: keyof PhaseWindow): string {
  return `phase:${id}:${axis}`;
}

export function zoomOnCriticalPoint(id: FluidId, reach: number | undefined): void {
  const window = reach === undefined ? undefined : phaseWindow(id, reach);
  setZoom(Object.fromEntries(AXES.map((axis) => [phaseZoomKey(id, axis), window?.[axis]])));
}

function within(whole: Range, zoom: Range = whole): Range {
  const [low, high] = [Math.max(whole[0], zoom[0]), Math.min(whole[1], zoom[1])];
  return high > low ? [low, high] : whole;
}

/** What is in view, and its zoom step: undefined for the whole diagram, and NaN between steps. */
export function usePhaseWindow(id: FluidId): { window: PhaseWindow; reach: number | undefined } {
  const zooms = useDisplay(useShallow(({ zoom }) => AXES.map((axis) => zoom[phaseZoomKey(id, axis)])));
  return useMemo(() => {
    const whole = phaseWindow(id);
    const window = Object.fromEntries(
      AXES.map((axis, i) => [axis, within(whole[axis], zooms[i])]),
    ) as PhaseWindow;
    const half = (window.temperature[1] - window.temperature[0]) / 2;
    const step = REACHES.find((reach) => Math.abs(half / reach - 1) < 0.01) ?? NaN;
    return { window, reach: zooms.some(Boolean) ? step : undefined };
  }, [id, zooms]);
}
