/** The chamber's presets as the menu lists them. The page has this from the start, and the rest of the chamber on demand. */
export const CHAMBER_PRESET_LIST = {
  ring: { group: 'Sound in a chamber', title: 'A ring of sound from a hot wire' },
  'wire-piston': { group: 'Sound in a chamber', title: 'The piston effect around a wire' },
  'ring-dispersion': { group: 'Sound in a chamber', title: 'Dispersion in two dimensions' },
  channel: { group: 'Sound in a chamber', title: 'Sound dying away in a narrow channel' },
  plume: { group: 'Gravity', title: 'A hot wire on Earth and in orbit' },
  'heated-below': { group: 'Gravity', title: 'Near-critical CO₂ heated from below' },
  'side-wall': { group: 'Gravity', title: 'A warm side wall' },
  cavity: { group: 'Gravity', title: 'The benchmark cavity' },
};

export type ChamberPresetId = keyof typeof CHAMBER_PRESET_LIST;
export const CHAMBER_PRESET_IDS = Object.keys(CHAMBER_PRESET_LIST) as ChamberPresetId[];
