import type { Field } from '../../physics/fields';
import { fieldStart, type Frame, frameIndexAt, rowAt } from '../recording/recording';

/** Takes a frame's extremes into a column wherever they lie further from rest. */
function takeExtremes(column: Float64Array, { values, low, high, rows }: Frame, start: number): void {
  if (low === values) {
    for (let row = 0; row < rows; row++)
      if (Math.abs(values[start + row]) > Math.abs(column[row])) column[row] = values[start + row];
    return;
  }
  for (let row = 0; row < rows; row++) {
    const least = low[start + row];
    const greatest = high[start + row];
    const value = greatest >= -least ? greatest : least;
    if (Math.abs(value) > Math.abs(column[row])) column[row] = value;
  }
}

/** The rows that each line of pixels covers, as first, last, first, last, … */
function rowsOfLines(frame: Frame, positions: Float64Array): Int32Array {
  const spans = new Int32Array(2 * (positions.length - 1));
  for (let y = 0; y < positions.length - 1; y++) {
    const middle = rowAt(frame, (positions[y] + positions[y + 1]) / 2);
    spans[2 * y] = positions[y + 1] <= 1e-12 ? 0 : middle;
    spans[2 * y + 1] = Math.max(middle, rowAt(frame, positions[y]) - 1);
  }
  return spans;
}

function writeColumn(
  pixels: Float32Array,
  x: number,
  columns: number,
  column: Float64Array,
  spans: Int32Array,
  firstLine: number,
): void {
  for (let y = firstLine; 2 * y < spans.length; y++) {
    let value = column[spans[2 * y]];
    for (let row = spans[2 * y] + 1; row <= spans[2 * y + 1]; row++)
      if (Math.abs(column[row]) > Math.abs(value)) value = column[row];
    pixels[y * columns + x] = value;
  }
}

/**
 * A field on a grid of pixels, row after row, from their edges in time (rising) and position (falling).
 * Where a pixel covers an oscillation it shows the extreme further from rest, so that no echo falls between pixels.
 */
export function sampleSpacetime(
  frames: Frame[],
  field: Field,
  times: Float64Array,
  positions: Float64Array,
): Float32Array {
  const [columns, lines] = [times.length - 1, positions.length - 1];
  const pixels = new Float32Array(columns * lines).fill(NaN);
  if (frames.length === 0) return pixels;
  const [begin, end] = [frames[0].time, frames[frames.length - 1].time];
  const column = new Float64Array(Math.max(...frames.map(({ rows }) => rows)));
  // An axis that is held during a drag may reach beyond the pipe.
  const firstLine = Math.max(
    0,
    positions.findLastIndex((position) => position > 1 + 1e-9),
  );
  let edges: Float64Array | undefined;
  let spans: Int32Array = new Int32Array(0);
  for (let x = 0; x < columns; x++) {
    if (times[x] > end || times[x + 1] < begin) continue;
    const last = frameIndexAt(frames, times[x + 1]);
    const frame = frames[last];
    column.fill(0);
    for (let i = Math.min(last, frameIndexAt(frames, times[x]) + 1); i <= last; i++)
      if (frames[i].rows === frame.rows) takeExtremes(column, frames[i], fieldStart(frames[i], field));
    if (frame.edges !== edges) [edges, spans] = [frame.edges, rowsOfLines(frame, positions)];
    writeColumn(pixels, x, columns, column, spans, firstLine);
  }
  return pixels;
}

/** How far the fluid now at each edge has moved, as a share of the length: ξ = −∫ Δρ/ρ₀ dx. */
export function displacements(frame: Frame, density: number): Float64Array {
  const { rows, edges, values } = frame;
  const start = fieldStart(frame, 'density');
  const shifts = new Float64Array(rows + 1);
  for (let row = 0; row < rows; row++) {
    shifts[row + 1] = shifts[row] - (values[start + row] / density) * (edges[row + 1] - edges[row]);
  }
  // Grouped cells are sampled, not averaged, which can leave a remainder at the rear wall.
  const remainder = shifts[rows];
  for (let row = 0; row <= rows; row++) shifts[row] -= remainder * edges[row];
  return shifts;
}
