import { create } from 'zustand';
import type { Line } from '../../chamber/recording/history';
import type { Field } from '../../physics/fields';
import type { Range } from '../../physics/numbers';
import type { StudyId } from '../../pipe/studies';
import type { TimeScale } from '../../scenario/timeWindow';
import type { UnitChoice } from '../../scenario/units';
import type { SchemeId } from '../../schemes/schemes';

export const VIEWS = ['explore', 'compare', 'numerics', 'fluid', 'paper', 'lessons'] as const;
export type View = (typeof VIEWS)[number];

/** How the results are looked at. All of it travels in links. */
export interface Display extends UnitChoice {
  view: View;
  /** The part of the view: a numerics topic, a figure of the paper, a lesson's step. Empty for its start. */
  page: string;
  field: Field;
  timeScale: TimeScale;
  /** Scale colours and axes to the wall layer too, not only to the bulk. */
  fullRange: boolean;
  celsius: boolean;
  study: StudyId | undefined;
  /** The scheme picked in the Numerics view. */
  scheme: SchemeId | undefined;
  /** The line across the chamber that its profile follows. Undefined until the user has moved it. */
  line: Line | undefined;
  /** The wavelength picked there for the chamber, in cells. */
  wavelength: number | undefined;
  /** Zoomed ranges by axis: `time` in s, `position` from 0 to 1, and others in SI units. */
  zoom: Record<string, Range>;
  /** Times (s) that the plots need among the frames. */
  extraTimes: number[];
}

export const DEFAULT_DISPLAY: Display = {
  view: 'explore',
  page: '',
  field: 'temperature',
  units: 'si',
  absolute: false,
  timeScale: 'linear',
  fullRange: false,
  celsius: false,
  study: undefined,
  scheme: undefined,
  wavelength: undefined,
  line: undefined,
  zoom: {},
  extraTimes: [],
};

export const useDisplay = create<Display>(() => DEFAULT_DISPLAY);

export function setDisplay(change: Partial<Display>): void {
  useDisplay.setState(change);
}

export function openView(view: View, page = ''): void {
  setDisplay({ view, page });
}

/** Zooms axes, or with `undefined` zooms them back out. */
export function setZoom(change: Record<string, Range | undefined>): void {
  const entries = Object.entries({ ...useDisplay.getState().zoom, ...change });
  setDisplay({
    zoom: Object.fromEntries(entries.filter((entry): entry is [string, Range] => entry[1] !== undefined)),
  });
}
