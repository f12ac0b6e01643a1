import { formatShown } from '../axes';
import type { Projection } from '../projection';
import type { Mark, Series } from '../spec';
import type { Theme } from '../theme';

/** The top and bottom pixel of a curve in each column of the plot. */
function spansOf({ x, y, low = y }: Series, projection: Projection, slot: number): [number, number][] {
  const spans = Array.from({ length: Math.floor(projection.width / slot) }, (): [number, number] => [
    Infinity,
    -Infinity,
  ]);
  for (let i = 0; i < x.length; i++) {
    const span = spans[Math.floor(projection.x.toPixel(x[i]) / slot)];
    if (!span || !Number.isFinite(y[i])) continue;
    span[0] = Math.min(span[0], projection.y.toPixel(y[i]));
    span[1] = Math.max(span[1], projection.y.toPixel(low[i]));
  }
  return spans;
}

/** Writes labels on a plot, each with a halo, and moves any that would cover another. */
export class Labeller {
  private readonly taken: { left: number; right: number; middle: number }[] = [];

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly projection: Projection,
    private readonly theme: Theme,
  ) {}

  /** Starts the text at `x`, or ends it there if it would leave the plot. `down` is the way to give way. */
  private write(text: string, x: number, y: number, colour: string, down: 1 | -1): void {
    const { context, projection, theme } = this;
    const line = 1.25 * theme.fontSize;
    if (this.taken.length === 0) context.font = `500 ${theme.fontSize * 0.95}px ${theme.fontFamily}`;
    const width = context.measureText(text).width;
    const left = Math.max(
      3,
      x + 5 + width > projection.width ? Math.min(x, projection.width) - 5 - width : x + 5,
    );
    let middle = Math.max(line / 2 + 1, Math.min(projection.height - line / 2, y));
    const covers = (other: Labeller['taken'][0]): boolean =>
      other.left < left + width + 4 && left < other.right + 4 && Math.abs(other.middle - middle) < line - 1;
    while (this.taken.some(covers)) middle += (down * line) / 2;
    this.taken.push({ left, right: left + width, middle });
    context.fillStyle = theme.paper;
    context.globalAlpha = 0.85;
    context.beginPath();
    context.roundRect(left - 3, middle - line / 2, width + 6, line, 3);
    context.fill();
    context.globalAlpha = 1;
    context.textBaseline = 'middle';
    context.fillStyle = colour;
    context.fillText(text, left, middle + 0.5);
  }

  marks(marks: Mark[], overRaster: boolean): void {
    const { context, projection, theme } = this;
    const { width, height } = projection;
    const placed = marks
      .map((mark) => ({ ...mark, pixel: projection[mark.axis].toPixel(mark.at) }))
      .filter(({ axis, pixel }) => pixel >= 0 && pixel <= (axis === 'x' ? width : height));
    context.strokeStyle = overRaster ? '#9aa3b2' : theme.muted;
    context.lineWidth = theme.lineWidth / 2;
    context.setLineDash([3, 4]);
    context.beginPath();
    for (const { axis, pixel } of placed) {
      context.moveTo(axis === 'x' ? pixel : 0, axis === 'x' ? 0 : pixel);
      context.lineTo(axis === 'x' ? pixel : width, axis === 'x' ? height : pixel);
    }
    context.stroke();
    context.setLineDash([]);
    for (const { axis, pixel, label } of placed) {
      if (axis === 'y' && label) this.write(label, width, pixel - 0.75 * theme.fontSize, theme.muted, 1);
    }
  }

  /** Names each tagged curve where it stands furthest from the others. Where none does, the legend serves. */
  tags(all: Series[]): void {
    if (!all.some(({ tag }) => tag)) return;
    const { projection, theme } = this;
    const line = 1.25 * theme.fontSize;
    const slot = 4 * theme.fontSize;
    const spans = all.map((series) => spansOf(series, projection, slot));
    all.forEach(({ tag, colour }, own) => {
      let best = { room: line, x: NaN, y: NaN };
      spans[own].forEach(([top, bottom], column) => {
        if (!(top >= 0 && bottom <= projection.height && top <= bottom)) return;
        const others = spans.filter((_, i) => i !== own && all[i].tag).map((other) => other[column]);
        const above = Math.min(top, ...others.map((other) => (other[0] < top ? top - other[1] : Infinity)));
        const below = Math.min(
          projection.height - bottom,
          ...others.map((other) => (other[1] > bottom ? other[0] - bottom : Infinity)),
        );
        const apart = Math.min(line, ...others.map((other) => Math.max(other[0] - bottom, top - other[1])));
        const room = Math.min(2.5 * line, Math.max(above, below)) - (bottom - top) / 4 + apart / 2;
        if (apart > 0 && room >= best.room)
          best = { room, x: column * slot, y: above > below ? top - 0.65 * line : bottom + 0.65 * line };
      });
      if (tag && best.x >= 0) this.write(tag, best.x - 5, best.y, colour, 1);
    });
  }

  /** Says how far each curve goes where it leaves the plot. */
  overflows(all: Series[]): void {
    const { x: across, y: up, height } = this.projection;
    const slack = 0.01 * (up.range[1] - up.range[0]);
    for (const sign of [1, -1] as const) {
      let worst: { value: number; at: number; colour: string } | undefined;
      for (const series of all) {
        const values = sign < 0 ? (series.low ?? series.y) : series.y;
        for (let i = 0; i < values.length; i++) {
          const beyond = worst?.value ?? up.range[sign > 0 ? 1 : 0] + sign * slack;
          if (
            !(sign * values[i] > sign * beyond) ||
            series.x[i] < across.range[0] ||
            series.x[i] > across.range[1]
          )
            continue;
          worst = { value: values[i], at: series.x[i], colour: series.colour };
        }
      }
      if (!worst) continue;
      const text = `${sign > 0 ? '▲' : '▼'} ${formatShown(worst.value, up.axis.unit, 3)}`;
      this.write(text, across.toPixel(worst.at) + 8, sign > 0 ? 0 : height, worst.colour, sign);
    }
  }
}
