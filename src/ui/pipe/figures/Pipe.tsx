import { type ReactElement, useCallback, useMemo, useRef } from 'react';
import { formatNumber } from '../../../physics/format';
import { FIELD_NAMES } from '../../../scenario/units';
import { useAppearance } from '../../../state/app/appearance';
import type { Run } from '../../../state/run/results';
import { useTheme } from '../../kit/plots/theme';
import { useCursor } from '../../kit/plots/useCursor';
import { useSize } from '../../kit/plots/useSize';
import type { FieldScale } from '../../kit/results/fieldScale';
import { frameAt } from './frameAt';
import { exaggeration, paintPipe, wallGlow } from './paintPipe';
import { AddProbe, ProbeHandles } from './ProbeHandles';

// These do not depend on the run, and React skips an element that it has seen.
const HANDLES = <ProbeHandles />;
const ADD_PROBE = <AddProbe />;

/** The pipe at the cursor's time. Its walls glow while they heat or cool. */
export function Pipe({ run, scale }: { run: Run; scale: FieldScale }): ReactElement {
  const bore = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const front = useRef<HTMLElement>(null);
  const rear = useRef<HTMLElement>(null);
  const size = useSize(bore);
  const { pixelRatio } = useTheme();
  // Chromium prints a canvas too narrow unless its box is a whole number of pixels.
  const box = useAppearance(({ printing }) => printing) ? size : undefined;
  const factor = useMemo(() => (size ? exaggeration(run, size.width) : 1), [run, size]);
  useCursor(
    useCallback(
      (time) => {
        const { fluid } = run.problem;
        if (size)
          paintPipe(canvas.current!, size, pixelRatio, frameAt(run, time), fluid.density, scale, factor);
        front.current!.style.background = wallGlow(run.problem, 'front', time);
        rear.current!.style.background = wallGlow(run.problem, 'rear', time);
      },
      [run, scale, size, pixelRatio, factor],
    ),
  );
  const colour = FIELD_NAMES[scale.field].name.toLowerCase();
  const motion = `move with the fluid${factor > 1 ? `, ×${formatNumber(factor)}` : ''}`;
  return (
    <div className="pipe">
      <div className="pipe-wall">
        <i ref={front} />
      </div>
      <div ref={bore} className="pipe-bore">
        <canvas
          ref={canvas}
          style={box}
          role="img"
          aria-label={`The pipe, coloured by ${colour}; dots ${motion}.`}
        />
        {HANDLES}
      </div>
      <div className="pipe-wall">
        <i ref={rear} />
      </div>
      <div className="pipe-side">
        <span className="muted">Dots {motion}</span>
        {ADD_PROBE}
      </div>
    </div>
  );
}
