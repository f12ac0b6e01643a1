import type { ReactElement, ReactNode } from 'react';
import type { ChamberRun } from '../../../state/chamber/results';
import { Transport } from '../../kit/transport/Transport';
import { useTimeAxes } from './scales';

export function ChamberTransport({ run, children }: { run: ChamberRun; children?: ReactNode }): ReactElement {
  return <Transport axes={useTimeAxes(run)}>{children}</Transport>;
}
