import type { ChamberPresetId } from '../presetList';
import { GRAVITY_PRESETS } from './gravity';
import type { ChamberPreset } from './preset';
import { SOUND_PRESETS } from './sound';

export type { ChamberPreset };

export const CHAMBER_PRESETS: Record<ChamberPresetId, ChamberPreset> = {
  ...SOUND_PRESETS,
  ...GRAVITY_PRESETS,
};
