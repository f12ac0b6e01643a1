import type { ReactElement } from 'react';
import { Topics } from '../../kit/numerics/Topics';
import { CHAMBER_NUMERICS_PANELS } from './panels';

export default function NumericsView(): ReactElement {
  return <Topics panels={CHAMBER_NUMERICS_PANELS} />;
}
