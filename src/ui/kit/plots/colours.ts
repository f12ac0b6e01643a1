import { rgb } from 'd3-color';
import { interpolateInferno, interpolateRdBu } from 'd3-scale-chromatic';
import type { ColourScale } from './spec';

/** The colour at a share of the way up a scale. The diverging one leaves white early, so that faint waves show. */
export function colourAt({ diverging }: Pick<ColourScale, 'diverging'>, share: number): string {
  if (!diverging) return interpolateInferno(0.04 + 0.94 * share);
  return interpolateRdBu(0.5 - Math.asinh(5 * (2 * share - 1)) / Math.asinh(5) / 2);
}

const LEVELS = 512;

/** As `ImageData` has them: red in the first byte. */
const TABLES = [false, true].map((diverging) => {
  const bytes = Array.from({ length: LEVELS }, (_, level) => {
    const { r, g, b } = rgb(colourAt({ diverging }, level / (LEVELS - 1)));
    return [r, g, b, 255];
  });
  return new Uint32Array(Uint8ClampedArray.from(bytes.flat()).buffer);
});

/** Colours values into an image. Those beyond the range get its end colours; NaN stays transparent. */
export function colourise(values: Float32Array | Float64Array, scale: ColourScale, image: ImageData): void {
  const pixels = new Uint32Array(image.data.buffer);
  const table = TABLES[scale.diverging ? 1 : 0];
  const { log } = scale;
  const [low, high] = log ? scale.range.map(Math.log) : scale.range;
  const factor = (LEVELS - 1) / (high - low);
  for (let i = 0; i < pixels.length; i++) {
    const level = ((log ? Math.log(Math.max(0, values[i])) : values[i]) - low) * factor + 0.5;
    pixels[i] =
      level >= LEVELS ? table[LEVELS - 1] : level >= 0 ? table[level | 0] : level < 0 ? table[0] : 0;
  }
}
