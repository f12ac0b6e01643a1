import { type ReactElement, useMemo } from 'react';
import { amplificationIn } from '../../../chamber/analysis/directions';
import { hasModes } from '../../../chamber/chamber';
import { chamberCourantLimit } from '../../../chamber/methods/stability';
import { formatNumber } from '../../../physics/format';
import { bySchemes, SCHEME_IDS, type SchemeId, SCHEMES } from '../../../schemes/schemes';
import { useChamberProblem } from '../../../state/chamber/scenario';
import { Explanation, Table, type TopicProps } from '../../kit/numerics/parts';
import { doublingText, UnitCircle } from '../../kit/numerics/UnitCircle';

export function Stability({ full }: TopicProps): ReactElement {
  const { chamber, scenario } = useChamberProblem();
  const { courant } = scenario.grid;
  const amplification = useMemo(() => bySchemes((id) => amplificationIn(id, chamber)), [chamber]);
  const row = (id: SchemeId): string[] => {
    const limit = chamberCourantLimit(id, chamber);
    const noise = doublingText(amplification[id]) ?? (courant > limit ? 'may grow' : 'stable');
    return [SCHEMES[id].style.label, formatNumber(limit, 5), noise];
  };
  return (
    <div className="topic">
      <div className="figures circles">
        {SCHEME_IDS.map((id) => (
          <UnitCircle key={id} id={id} amplification={amplification[id]} />
        ))}
      </div>
      {full && (
        <Explanation>
          <div>
            <p>
              Each step multiplies every wave by a complex factor. One factor outside the dashed circle, and
              rounding noise grows until it swamps the run. The squares are the shortest wave, a checkerboard.
            </p>
            <p>
              A checkerboard alternates both across and up. On square cells it therefore swings √2 times as
              fast as any wave of the pipe, and the limit that sound sets falls from 1 to 1/√2, or for RK4
              from √2 to 1. In very small cells, diffusion sets a lower one.
            </p>
            {!hasModes(chamber) && (
              <p className="muted">
                The plots are for waves in the bulk. Walls that stick or hold a temperature mix those waves,
                so the limits are safe estimates.
              </p>
            )}
          </div>
          <Table
            caption={`At a Courant number of ${formatNumber(courant, 5)}`}
            head={['Scheme', 'Limit', 'Noise']}
            rows={SCHEME_IDS.map(row)}
          />
        </Explanation>
      )}
    </div>
  );
}
