import type { ReactElement } from 'react';
import type { ChamberInspection } from '../../../chamber/analysis/inspect';
import { formatNumber, formatPercent, formatQuantity } from '../../../physics/format';
import { WhyPopover } from '../../kit/results/WhyPopover';

/** The mechanism behind the sentence, with this scenario's own time scales. */
export function Why({ sentence, scales }: { sentence: string; scales: ChamberInspection }): ReactElement {
  const { acousticTime, conductionTime, gamma, rayleigh } = scales;
  const seconds = (time: number): string => formatQuantity(time, 's', 2);
  return (
    <WhyPopover sentence={sentence}>
      <p>
        Heat from a wire or a wall first enters the fluid next to it. If that fluid changes its volume, the
        push spreads as sound and echoes from the walls, until all the rest is compressed or expanded alike.
        The temperature there follows the pressure.
      </p>
      <ul>
        <li>
          Sound crosses this chamber’s width in <b>{seconds(acousticTime)}</b>.
        </li>
        <li>
          With a ratio of heat capacities γ = {formatNumber(gamma)}, the compression gives 1 − 1/γ ={' '}
          <b>{formatPercent(1 - 1 / gamma)}</b> of the warming that a heater brings in the end.
        </li>
        <li>
          Conduction does the rest, and needs about <b>{seconds(conductionTime)}</b> to cross the width.
        </li>
        {!!rayleigh && (
          <li>
            Under gravity, warm and cool fluid can also change places. The Rayleigh number, which weighs
            buoyancy against viscosity and conduction, is <b>{formatNumber(rayleigh)}</b> here.
          </li>
        )}
      </ul>
    </WhyPopover>
  );
}
