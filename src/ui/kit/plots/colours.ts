import type { ColourScale } from './spec';

type Rgb = number[];

const stopsOf = (text: string): Rgb[] =>
  text.split(' ').map((hex) => hex.match(/../g)!.map((byte) => parseInt(byte, 16)));

// Even samples of two scales of d3-scale-chromatic, which as a whole would be a twentieth of the first screen’s script.
const INFERNO = stopsOf(
  '000004 02020e 07051b 0e092b 160b39 210c4a 2b0b57 360961 420a68 4c0c6b 57106e 61136e 6a176e 751b6e ' +
    '7f1e6c 8a226a 932667 9d2964 a82e5f b1325a bc3754 c43c4e cc4248 d54a41 dd513a e45a31 ea632a ef6c23 ' +
    'f37819 f78212 f98e09 fb9906 fca50a fcb216 fbbe23 f9cb35 f6d746 f3e35a f1ef75 f4f88e fcffa4',
);
const BLUE_TO_RED = stopsOf(
  '053061 0c3d74 134b85 1a5896 2265a3 2a71ae 337cb7 3e88bd 4b94c4 5aa0ca 6bacd0 7db7d7 8fc2dd a1cce2 ' +
    'b1d4e7 bfdceb cde3ee d9e8f1 e3edf2 ebeff1 f2efee f6ede7 f9e8dd fae0d1 fbd7c4 faccb4 f8bfa4 f5b194 ' +
    'f1a385 eb9376 e48268 dd715c d55f50 cc4e46 c33d3d b82d35 ac202f 9d152a 8c0d25 7a0622 67001f',
);

function rgbAt(diverging: boolean, share: number): Rgb {
  const stops = diverging ? BLUE_TO_RED : INFERNO;
  const along = diverging ? 0.5 + Math.asinh(5 * (2 * share - 1)) / Math.asinh(5) / 2 : 0.04 + 0.94 * share;
  const at = Math.max(0, Math.min(1, along)) * (stops.length - 1);
  const below = Math.min(stops.length - 2, Math.floor(at));
  return stops[below].map((byte, i) => Math.round(byte + (at - below) * (stops[below + 1][i] - byte)));
}

/** The colour at a share of the way up a scale. The diverging one leaves white early, so that faint waves show. */
export function colourAt({ diverging }: Pick<ColourScale, 'diverging'>, share: number): string {
  return `rgb(${rgbAt(diverging, share).join(', ')})`;
}

const LEVELS = 512;

/** As `ImageData` has them: red in the first byte. */
const TABLES = [false, true].map((diverging) => {
  const bytes = Array.from({ length: LEVELS }, (_, level) => [
    ...rgbAt(diverging, level / (LEVELS - 1)),
    255,
  ]);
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
