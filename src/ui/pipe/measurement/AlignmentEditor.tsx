import { ZoomIn } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { type Alignment, type Measurement, QUANTITIES } from '../../../io/measurement';
import type { Range } from '../../../physics/numbers';
import { visibleWindow } from '../../../scenario/timeWindow';
import { siUnit } from '../../../scenario/units';
import { useDisplay } from '../../../state/app/display';
import { attempt } from '../../../state/app/notices';
import { setMeasurement } from '../../../state/scenario/scenario';
import { Quantity } from '../../kit/controls/Quantity';
import { applyZoom } from '../../kit/plots/zoom';
import { type LogAxis, LogFigure } from './LogFigure';
import { formatLogTime, guessZero, isFarFrom, spanOf } from './logTimes';
import type { Comparison } from './useComparisons';

function logAxis(span: Range): LogAxis {
  const [first, last] = span;
  const origin = isFarFrom(0, span) ? first : 0;
  const from = Math.min(0, first - origin);
  const to = last - origin > from ? last - origin : from + 1;
  return {
    origin,
    label: origin ? `Time since ${formatLogTime(origin, span)}` : 'Time in the log',
    unit: siUnit(Math.max(-from, to), 's'),
    range: [from, to],
    // Another log does not inherit the zoom.
    zoomKey: `log:${last}`,
    bounded: true,
  };
}

function zoomInOn(time: number, { range: [from, to], zoomKey }: LogAxis): void {
  const shown = visibleWindow({ from, to, scale: 'linear' }, useDisplay.getState().zoom[zoomKey]);
  const width = (shown.to - shown.from) / 5;
  const start = Math.max(from, Math.min(to - width, time - width / 2));
  applyZoom({ [zoomKey]: [start, start + width] });
}

/** Sets where in a log the run starts, and whether the readings before then give the baseline. */
export function AlignmentEditor({
  measurement,
  comparisons,
}: {
  measurement: Measurement;
  comparisons: (Comparison | undefined)[];
}): ReactElement {
  const { times, series, alignment } = measurement;
  const zero = alignment?.zero ?? 0;
  const { span, axis, guess } = useMemo(() => {
    const span = spanOf({ times, series });
    return { span, axis: logAxis(span), guess: guessZero({ times, series }) };
  }, [times, series]);
  const align = (change: Partial<Alignment>, control?: string): Promise<void> =>
    setMeasurement({ ...measurement, alignment: { zero, baseline: true, ...alignment, ...change } }, control);
  const hasEarlier = span[0] < zero;
  const shown = QUANTITIES.filter((quantity) => comparisons.some((one) => one?.quantity === quantity));
  return (
    <>
      <div className="alignment">
        <Quantity
          label="t = 0 in the log"
          value={zero}
          unit={axis.origin ? siUnit(1, 's') : axis.unit}
          digits={15}
          onChange={(typed) => align({ zero: typed })}
        />
        <label className="check" title={hasEarlier ? undefined : 'No reading comes before t = 0'}>
          <input
            type="checkbox"
            disabled={!hasEarlier}
            checked={hasEarlier && !!alignment?.baseline}
            onChange={({ target }) => attempt(align({ baseline: target.checked }))}
          />{' '}
          Baseline from the readings before it
        </label>
        {shown.length > 0 && (
          <button onClick={() => zoomInOn(zero - axis.origin, axis)}>
            <ZoomIn aria-hidden /> Zoom in on t = 0
          </button>
        )}
        {guess && (
          <button disabled={guess.zero === zero} onClick={() => attempt(align({ zero: guess.zero }))}>
            Put t = 0 {guess.place}
          </button>
        )}
      </div>
      {shown.length > 0 && (
        <div className="figures logs">
          {shown.map((quantity) => (
            <LogFigure
              key={quantity}
              spoken={formatLogTime(zero, span)}
              onMove={(moved, control) => attempt(align({ zero: moved }, control))}
              {...{ measurement, quantity, comparisons, axis }}
            />
          ))}
        </div>
      )}
    </>
  );
}
