import { displacements, sampleSpacetime } from '../../../pipe/analysis/spacetime';
import { interpolate } from '../../../pipe/analysis/traces';
import type { Frame } from '../../../pipe/recording/recording';
import type { Problem } from '../../../pipe/scenario';
import type { Run } from '../../../state/run/results';
import { colourise } from '../../kit/plots/colours';
import { freshContext } from '../../kit/plots/paint/paint';
import type { Size } from '../../kit/plots/useSize';
import type { FieldScale } from '../../kit/results/fieldScale';

const MARKER_SPACING = 30;
/** How far, in pixels, the largest motion of a run is drawn. */
const SWING = 26;

/** The round factor by which the markers' motion is drawn larger than it is. */
export function exaggeration({ whole, problem }: Run, width: number): number {
  const stride = Math.ceil(whole.length / 64);
  let largest = 0;
  for (let i = 0; i < whole.length; i += stride) {
    const shifts = displacements(whole[i], problem.fluid.density);
    for (let row = 0; row < shifts.length; row++) largest = Math.max(largest, Math.abs(shifts[row]));
  }
  const wanted = SWING / width / largest;
  if (!(wanted > 1 && wanted < Infinity)) return 1;
  const decade = 10 ** Math.floor(Math.log10(wanted));
  return decade * ([5, 2, 1].find((multiple) => multiple * decade <= wanted) ?? 1);
}

const strip = document.createElement('canvas');

/** The side of the square that holds a marker, in CSS pixels. */
const MARKER_BOX = 8;
const marker = document.createElement('canvas');

/** One marker, drawn once: a hundred copies of it are quicker than a hundred circles. */
function markerFor(pixelRatio: number): HTMLCanvasElement {
  if (marker.width === Math.round(MARKER_BOX * pixelRatio)) return marker;
  const context = freshContext(marker, MARKER_BOX, MARKER_BOX, pixelRatio);
  context.beginPath();
  context.arc(MARKER_BOX / 2, MARKER_BOX / 2, 2.2, 0, 2 * Math.PI);
  context.strokeStyle = 'rgba(0,0,0,0.55)';
  context.lineWidth = 1.6;
  context.stroke();
  context.fillStyle = '#fff';
  context.fill();
  return marker;
}

/** The fluid coloured by a field, with markers that move with it. */
export function paintPipe(
  canvas: HTMLCanvasElement,
  { width, height }: Size,
  pixelRatio: number,
  frame: Frame | undefined,
  density: number,
  scale: FieldScale,
  factor: number,
): void {
  const context = freshContext(canvas, width, height, pixelRatio);
  if (!frame) return;
  const instant = { ...frame, low: frame.values, high: frame.values };
  const positions = new Float64Array(width + 1).map((_, i) => 1 - i / width);
  const image = new ImageData(width, 1);
  colourise(
    sampleSpacetime([instant], scale.field, Float64Array.of(frame.time, frame.time), positions).reverse(),
    scale.colours,
    image,
  );
  if (strip.width !== width) [strip.width, strip.height] = [width, 1];
  strip.getContext('2d')!.putImageData(image, 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(strip, 0, 0, width, height);

  const shifts = displacements(frame, density);
  const origins = { x: frame.edges.map((edge, i) => edge - shifts[i]), y: shifts };
  // Far outside its range the linear model folds the fluid over itself; then the shift is read at the edge.
  const motion = origins.x.every((x, i) => i === 0 || x > origins.x[i - 1])
    ? origins
    : { x: frame.edges, y: shifts };
  const count = Math.round(width / MARKER_SPACING);
  const dot = markerFor(pixelRatio);
  context.imageSmoothingEnabled = true;
  for (let line = 0; line < 3; line++) {
    for (let i = 0; i < count; i++) {
      const rest = (i + (line === 1 ? 0.75 : 0.25)) / count;
      const [x, y] = [
        (rest + factor * interpolate(motion, rest)) * width,
        Math.round((height * (line + 0.75)) / 3.5),
      ];
      context.drawImage(dot, x - MARKER_BOX / 2, y - MARKER_BOX / 2, MARKER_BOX, MARKER_BOX);
    }
  }
}

/** The glow of a wall at a time (s): orange while it heats, blue while it cools. */
export function wallGlow({ pipe }: Problem, end: 'front' | 'rear', time: number): string {
  const share = pipe[end].peak ? pipe[end].value(time / pipe.scales.time) / pipe[end].peak : 0;
  return `rgb(${share < 0 ? '47 143 224' : '255 90 31'} / ${Math.abs(share).toFixed(2)})`;
}
