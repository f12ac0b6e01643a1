import { type ReactElement, useMemo } from 'react';
import { type Directions as Result, directionsOf, meanError } from '../../../chamber/analysis/directions';
import { formatNumber, formatPercent } from '../../../physics/format';
import { SCHEME_IDS, SCHEMES } from '../../../schemes/schemes';
import { setDisplay, useDisplay } from '../../../state/app/display';
import { useChamberProblem } from '../../../state/chamber/scenario';
import { Choice } from '../../kit/controls/Choice';
import { Explanation, Table, type TopicProps } from '../../kit/numerics/parts';
import { Figure } from '../../kit/plots/Figure';
import { useTheme } from '../../kit/plots/theme';
import './directions.css';
import { errorSpec, polarSpec, radialScale } from './directionSpecs';
import { causeSentences, instabilitySentence, signedError, speedSentences } from './directionWords';

const WAVELENGTHS = [3, 4, 6, 10, 20];
const USUAL_WAVELENGTH = 6;

function Errors({ speeds }: Result): ReactElement {
  const rows = SCHEME_IDS.map((id) => {
    const mean = meanError(speeds[id]);
    return [
      SCHEMES[id].style.label,
      ...[0, 45, 90].map((degrees) => signedError(speeds[id][degrees])),
      Number.isFinite(mean) ? formatPercent(mean, 2) : '–',
    ];
  });
  return <Table caption="Error in speed" head={['Scheme', 'Across', 'Diagonal', 'Up', 'RMS']} rows={rows} />;
}

/** The speed of sound against direction, for the present chamber. Without `full`, the polar plot alone. */
export function Directions({ full }: TopicProps): ReactElement {
  const { chamber, scenario } = useChamberProblem();
  const wavelength = useDisplay(
    ({ wavelength }) => WAVELENGTHS.find((one) => one === wavelength) ?? USUAL_WAVELENGTH,
  );
  const theme = useTheme();
  const { result, scale, polar, errors } = useMemo(() => {
    const result = directionsOf(chamber, wavelength);
    const scale = radialScale(result, wavelength);
    const [polar, errors] = [polarSpec, errorSpec].map((spec) => spec(result, wavelength, scale, theme));
    return { result, scale, polar, errors };
  }, [chamber, wavelength, theme]);
  const instability = instabilitySentence(chamber, scenario.grid.courant);
  if (!full)
    return (
      <div className="figures">
        <Figure spec={polar} />
      </div>
    );
  return (
    <div className="topic">
      <div className="row">
        <span aria-hidden>Wavelength in cells</span>
        <Choice
          label="Wavelength in cells"
          value={wavelength}
          options={WAVELENGTHS.map((value) => ({ value, text: value, name: `${value} cells` }))}
          onChange={(wavelength) => setDisplay({ wavelength })}
        />
        {scale.centre > 0 && (
          <span className="muted">
            The polar plot starts at {formatNumber(scale.centre, 5)} % of the true speed, which magnifies the
            errors {formatNumber(100 / (100 - scale.centre))} times.
          </span>
        )}
      </div>
      <div className="figures directions">
        <Figure spec={polar} />
        <Figure spec={errors} legend={false} />
        <Explanation>
          <div>
            <p>{speedSentences(result, wavelength, chamber)}</p>
            {instability ? <p className="unstable">{instability}</p> : <p>{causeSentences(chamber)}</p>}
          </div>
          <Errors {...result} />
        </Explanation>
      </div>
    </div>
  );
}
