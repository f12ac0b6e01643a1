import { type Lattice, sampleLattice } from '../../../chamber/analysis/sampling';
import type { Point } from '../../../chamber/chamber';
import type { FieldFrame, Line } from '../../../chamber/recording/history';
import type { ChamberProblem } from '../../../chamber/scenario';
import type { Raster, Viewport } from '../../kit/plots/spec';
import type { Theme } from '../../kit/plots/theme';
import type { FieldScale } from '../../kit/results/fieldScale';
import { lessMean } from '../flow/aboveMean';
import { paintTracers } from '../flow/paintTracers';
import { paintArrows } from './paintArrows';
import { activity, glow, paintWalls } from './paintWalls';
import type { ChamberScale } from './scales';

/** The colours of whichever values are `current` when they are drawn. Places are shares of the chamber's sides. */
export function fieldRaster(
  current: () => Lattice | undefined,
  {
    label,
    unit,
    colours,
    isAboveMean,
  }: Pick<FieldScale, 'label' | 'unit' | 'colours'> & Partial<ChamberScale>,
  { cells, rows }: Pick<Lattice, 'cells' | 'rows'>,
): Raster {
  return {
    label,
    unit,
    scale: colours,
    grid: { cells, rows },
    sample(x, y) {
      const lattice = current();
      return lattice
        ? sampleLattice(isAboveMean ? lessMean(lattice) : lattice, x, y)
        : new Float32Array((x.length - 1) * (y.length - 1)).fill(NaN);
    },
  };
}

/** Markers lie on the field's colours, which are the same in every theme. */
const [DARK, LIGHT] = ['#1b2230', '#fff'];

/** Strokes the current path so that it shows on any colour, and best on that of the fluid at rest. */
function outline(context: CanvasRenderingContext2D, width: number, isOnLight: boolean): void {
  context.strokeStyle = isOnLight ? 'rgba(255,255,255,0.6)' : 'rgba(20,26,38,0.5)';
  context.lineWidth = width + 1.5;
  context.stroke();
  context.strokeStyle = isOnLight ? DARK : LIGHT;
  context.lineWidth = width;
  context.stroke();
}

function letter(
  context: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  colour: string,
  size: number,
  theme: Theme,
): void {
  context.font = `650 ${size}px ${theme.fontFamily}`;
  context.fillStyle = colour;
  context.fillText(text, x, y + 0.05 * size);
}

/** What is drawn besides the walls and the wires. */
export interface Extras {
  arrows?: boolean;
  probes?: boolean;
  line?: Line;
}

/** All that lies over a field's colours: the walls and the wires as they are at the frame's time, and the `extras`. */
export function paintChamber(
  context: CanvasRenderingContext2D,
  frame: FieldFrame | undefined,
  scale: ChamberScale,
  problem: ChamberProblem,
  view: Viewport,
  theme: Theme,
  { arrows, probes: showsProbes, line }: Extras,
): void {
  const { scenario, chamber } = problem;
  const time = (frame?.time ?? 0) / chamber.scales.time;
  const probes = showsProbes ? scenario.probes : [];
  const wires = scenario.chamber.heaters.map(({ x, y }): Point => [x, y]);
  const pixel = ([x, y]: Point): [number, number] => [view.toX(x), view.toY(y)];
  const radius = Math.max(0.5 * theme.fontSize, 0.56 * view.border);
  const disc = (point: Point, size: number): void => {
    context.beginPath();
    context.arc(...pixel(point), size, 0, 2 * Math.PI);
  };
  const isOnLight = scale.colours.diverging;
  context.save();
  if (frame && arrows)
    (frame.tracers ? paintTracers : paintArrows)(context, frame, scale, 1 / chamber.height, view, theme);
  paintWalls(context, problem, time, [...probes, ...wires, ...(line ?? [])], view, theme);
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  if (line) {
    context.beginPath();
    context.moveTo(...pixel(line[0]));
    context.lineTo(...pixel(line[1]));
    context.setLineDash([3 * theme.lineWidth, 2.5 * theme.lineWidth]);
    outline(context, 0.4 * theme.lineWidth, isOnLight);
    context.setLineDash([]);
    line.forEach((end, i) => {
      const [x, y] = pixel(end);
      const half = Math.min(view.border, 0.9 * radius + 1);
      context.beginPath();
      context.roundRect(x - half, y - half, 2 * half, 2 * half, half / 3);
      context.fillStyle = LIGHT;
      context.fill();
      context.strokeStyle = DARK;
      context.lineWidth = 1;
      context.stroke();
      letter(context, 'AB'[i], x, y, DARK, 1.45 * half, theme);
    });
  }
  probes.forEach((probe, i) => {
    disc(probe, radius);
    context.fillStyle = theme.colour(i);
    context.fill();
    outline(context, 0.7 * theme.lineWidth, false);
    letter(context, String(i + 1), ...pixel(probe), theme.dark ? DARK : LIGHT, 1.25 * radius, theme);
  });
  // A ring, so that the fluid at the wire stays in sight.
  wires.forEach((wire, i) => {
    const share = activity(chamber.wires[i].signal, time);
    disc(wire, radius);
    glow(context, share);
    outline(context, theme.lineWidth, isOnLight);
    if (wires.length < 2 || !showsProbes) return;
    const [x, y] = pixel(wire);
    context.beginPath();
    context.arc(x + 1.1 * radius, y - 1.1 * radius, 0.7 * radius, 0, 2 * Math.PI);
    context.fillStyle = DARK;
    context.fill();
    letter(context, String(i + 1), x + 1.1 * radius, y - 1.1 * radius, LIGHT, 1.1 * radius, theme);
  });
  context.restore();
}
