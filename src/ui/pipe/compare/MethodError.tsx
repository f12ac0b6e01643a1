import { type ReactElement, useCallback, useRef } from 'react';
import type { Field } from '../../../physics/fields';
import { formatPercent } from '../../../physics/format';
import { peakOf } from '../../../pipe/analysis/noise';
import { relativeError } from '../../../pipe/analysis/traces';
import { METHODS } from '../../../pipe/methods/methods';
import { type Run, runName } from '../../../state/run/results';
import { useCursor } from '../../kit/plots/useCursor';
import { frameAt } from '../figures/frameAt';
import { trustedPeak } from '../figures/useRunAxes';

/** A field that has faded to this share of its peak is within the reference’s own error of nothing. */
const FADED = 1e-7;

/** How far a run is from the reference at the cursor's time. Only against the exact solution is that an error. */
export function MethodError({
  run,
  reference,
  field,
}: {
  run: Run;
  reference: Run;
  field: Field;
}): ReactElement {
  const text = useRef<HTMLSpanElement>(null);
  const isError = reference.method === 'exact' && METHODS[run.method].linear;
  // Room for its longest wording, so that playback moves no plot.
  const width = `${isError ? 7.8 : 8 + 0.53 * runName(reference).length}em`;
  useCursor(
    useCallback(
      (time) => {
        const [own, other] = [frameAt(run, time), frameAt(reference, time)];
        const show = (words: string): void => void (text.current!.textContent = words);
        if (!own || !other) return show(own ? 'no reference' : 'not computed');
        if (peakOf([other], field) <= FADED * trustedPeak(reference, field)) return show('no signal');
        const gap = relativeError(own, other, field);
        const size = gap < 1e-5 ? '< 0.001 %' : formatPercent(gap, 2);
        show(isError ? `error ${size}` : `${size} from ${runName(reference)}`);
      },
      [run, reference, field, isError],
    ),
  );
  return (
    <span
      ref={text}
      style={{ width }}
      className="method-score method-error"
      title={`The L2 norm of the difference from ${runName(reference)} at the cursor, relative to that of ${runName(reference)}`}
    />
  );
}
