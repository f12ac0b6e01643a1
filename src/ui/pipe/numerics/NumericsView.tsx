import type { ReactElement } from 'react';
import { Topics } from '../../kit/numerics/Topics';
import { UnitsChoice } from '../../kit/transport/DisplayBar';
import { NUMERICS_PANELS } from './panels';

export default function NumericsView(): ReactElement {
  return (
    <Topics panels={NUMERICS_PANELS}>
      <UnitsChoice />
    </Topics>
  );
}
