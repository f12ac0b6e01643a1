import type { Field } from '../../physics/fields';
import { fieldStart, type Frame, frameIndexAt, rowAt } from '../recording/recording';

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
  const [fromRow, toRow] = [new Int32Array(lines), new Int32Array(lines)];
  // An axis that is held during a drag may reach beyond the pipe.
  const firstLine = Math.max(
    0,
    positions.findLastIndex((position) => position > 1 + 1e-9),
  );
  let edges: Float64Array | undefined;
  for (let x = 0; x < columns; x++) {
    if (times[x] > end || times[x + 1] < begin) continue;
    const last = frameIndexAt(frames, times[x + 1]);
    const frame = frames[last];
    const start = fieldStart(frame, field);
    column.fill(0);
    for (let i = Math.min(last, frameIndexAt(frames, times[x]) + 1); i <= last; i++) {
      const { low, high, rows } = frames[i];
      if (rows !== frame.rows) continue;
      for (let row = 0; row < rows; row++) {
        const value = high[start + row] >= -low[start + row] ? high[start + row] : low[start + row];
        if (Math.abs(value) > Math.abs(column[row])) column[row] = value;
      }
    }
    if (frame.edges !== edges) {
      edges = frame.edges;
      for (let y = 0; y < lines; y++) {
        const middle = rowAt(frame, (positions[y] + positions[y + 1]) / 2);
        fromRow[y] = positions[y + 1] <= 1e-12 ? 0 : middle;
        toRow[y] = Math.max(middle, rowAt(frame, positions[y]) - 1);
      }
    }
    for (let y = firstLine; y < lines; y++) {
      let value = column[fromRow[y]];
      for (let row = fromRow[y] + 1; row <= toRow[y]; row++)
        if (Math.abs(column[row]) > Math.abs(value)) value = column[row];
      pixels[y * columns + x] = value;
    }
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
