import type { ReactElement } from 'react';
import { formatNumber, formatPercent, formatQuantity } from '../../../physics/format';
import type { Inspection } from '../../../pipe/analysis/inspect';
import { WhyPopover } from '../../kit/results/WhyPopover';

/** The mechanism behind the sentence, with this scenario's own time scales. */
export function Why({ sentence, scales }: { sentence: string; scales: Inspection }): ReactElement {
  const { acousticTime, conductionTime, gamma } = scales;
  const pistonTime = conductionTime / (gamma - 1) ** 2;
  const seconds = (time: number): string => formatQuantity(time, 's', 2);
  return (
    <WhyPopover sentence={sentence}>
      <p>
        Heat from a wall first enters a thin layer of fluid. If the layer changes its volume, in a sealed pipe
        it compresses or expands all the rest, like a piston. The temperature there follows the pressure.
      </p>
      <ul>
        <li>
          Sound carries the push along this pipe in <b>{seconds(acousticTime)}</b>.
        </li>
        <li>
          With a ratio of heat capacities γ = {formatNumber(gamma)}, the piston gives 1 − 1/γ ={' '}
          <b>{formatPercent(1 - 1 / gamma)}</b> of the warming that a heater brings in the end.
        </li>
        {gamma > 2 && (
          <li>
            A wall held at a new temperature gives its heat slowly, and the bulk follows on a scale of{' '}
            <b>{seconds(pistonTime)}</b>.
          </li>
        )}
        <li>
          Conduction does the rest, and needs about <b>{seconds(conductionTime)}</b> to cross the pipe.
        </li>
      </ul>
    </WhyPopover>
  );
}
