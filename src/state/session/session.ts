import * as z from 'zod/mini';
import { fingerprint } from '../../io/fingerprint';
import type { MeasuredSeries, Measurement } from '../../io/measurement';
import { InputError } from '../../physics/errors';
import { FIELDS } from '../../physics/fields';
import { firstBadRow, firstFall, isNumbers, type Numbers } from '../../physics/numbers';
import { STUDIES, type StudyId } from '../../pipe/studies';
import type { Follows } from '../../scenario/follows';
import { SCHEME_IDS } from '../../schemes/schemes';
import { DEFAULT_DISPLAY, type Display, VIEWS } from '../app/display';
import type { Playback } from '../run/playback';
import { ALL_PRESET_IDS, type AnyPresetId, type AnyScenario, apparatusOf } from '../scenario/apparatus';

/** All that an address holds. The scenario is there in full, so a link outlives any change to its preset. */
export interface Session {
  scenario: AnyScenario;
  preset: AnyPresetId | undefined;
  edited: boolean;
  /** Left out for an unedited preset, where all follows. In any other link without it, nothing does. */
  follows?: Follows;
  display: Display;
  playback: Playback;
  measurement: Measurement | undefined;
}

const seconds = z.number().check(z.nonnegative());
const share = z.number().check(z.gte(0), z.lte(1));
const point = z.tuple([share, share]);

/** A key that an older link lacks takes its default. */
const display = z.partial(
  z.object({
    view: z.enum(VIEWS),
    page: z.string().check(z.maxLength(2000)),
    field: z.enum(FIELDS),
    units: z.enum(['si', 'paper']),
    absolute: z.boolean(),
    timeScale: z.enum(['linear', 'log']),
    fullRange: z.boolean(),
    celsius: z.boolean(),
    study: z.enum(Object.keys(STUDIES) as StudyId[]),
    scheme: z.enum(SCHEME_IDS),
    wavelength: z.number(),
    line: z.tuple([point, point]),
    zoom: z.record(z.string(), z.tuple([z.number(), z.number()])),
    extraTimes: z.array(seconds).check(z.maxLength(256)),
  } satisfies Record<keyof Display, unknown>),
);

const column = z.custom<Numbers>((value) => isNumbers(value) && value.length > 0 && firstBadRow(value) < 0);
const risingTimes = column.check(z.refine((times) => firstFall(times, false) < 0));

const series = z.object({
  name: z.string(),
  quantity: z.enum(['temperature', 'pressure']),
  absolute: z.boolean(),
  values: column,
  times: z.optional(risingTimes),
  probe: z.optional(share),
  distance: z.optional(z.number()),
} satisfies Record<keyof MeasuredSeries, unknown>);

const measurement = z
  .object({
    name: z.string(),
    times: risingTimes,
    series: z.array(series),
    alignment: z.optional(z.object({ zero: z.number(), baseline: z.boolean() })),
  } satisfies Record<keyof Measurement, unknown>)
  .check(
    z.refine(({ times, series }) => series.every((one) => one.values.length === (one.times ?? times).length)),
  );

const session = z.object({
  scenario: z.unknown(),
  preset: z.optional(z.string()),
  edited: z.boolean(),
  follows: z.optional(z.object({ duration: z.boolean(), method: z.boolean() })),
  display,
  playback: z.object({ playing: z.boolean(), speed: z.number().check(z.gt(0), z.lte(100)), time: seconds }),
  measurement: z.optional(measurement),
});

export function isSameScenario(a: AnyScenario, b: AnyScenario): boolean {
  const text = (scenario: AnyScenario): string => fingerprint(apparatusOf(scenario).parse(scenario)).text;
  return a === b || (a.version === b.version && text(a) === text(b));
}

/** Checks what came out of a link, once its apparatus is loaded. Throws an `InputError` that names the key at fault. */
export function parseSession(input: unknown): Session {
  const { data, error } = session.safeParse(input);
  if (!data) {
    const key = z.core.toDotPath(error.issues[0].path).slice(0, 60);
    throw new InputError(key ? `its ${key} is missing or not allowed` : 'it holds no scenario');
  }
  const { parse, presets } = apparatusOf(data.scenario);
  const scenario = parse(data.scenario);
  const preset = ALL_PRESET_IDS.find((id) => id === data.preset && id in presets);
  const edited = data.edited || (preset !== undefined && !isSameScenario(scenario, presets[preset].scenario));
  return {
    scenario,
    preset,
    edited,
    follows: data.follows,
    display: { ...DEFAULT_DISPLAY, ...data.display },
    playback: data.playback,
    measurement: data.measurement,
  };
}
