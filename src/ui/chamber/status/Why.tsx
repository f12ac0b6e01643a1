import type { ReactElement } from 'react';
import type { ChamberInspection } from '../../../chamber/analysis/inspect';
import { formatNumber, formatPercent, formatQuantity } from '../../../physics/format';
import { useChamberResults } from '../../../state/chamber/results';
import { WhyPopover } from '../../kit/results/WhyPopover';

const seconds = (time: number): string => formatQuantity(time, 's', 2);

function Sound({ acousticTime, conductionTime, gamma }: ChamberInspection): ReactElement {
  return (
    <>
      <p>
        Heat from a wire or a wall first enters the fluid next to it. If that fluid changes its volume, the
        push spreads as sound and echoes from the walls, until all the rest is compressed or expanded alike.
        The temperature there follows the pressure. None of this needs gravity.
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
      </ul>
    </>
  );
}

function Flow({ conductionTime, gamma, rayleigh, adiabaticGradient }: ChamberInspection): ReactElement {
  return (
    <>
      <p>
        Under gravity, fluid that has expanded rises, and carries its heat along. Viscosity slows it, and
        conduction drains its heat on the way. Where the two win, or the lighter fluid is on top already, it
        stays still.
      </p>
      <ul>
        {!!rayleigh && (
          <li>
            The Rayleigh number Ra weighs buoyancy against the two, and is <b>{formatNumber(rayleigh)}</b>{' '}
            here. The Nusselt number Nu is the heat that crosses, over what conduction alone would carry.
          </li>
        )}
        <li>
          Conduction needs about <b>{seconds(conductionTime)}</b> to cross the width.
        </li>
        <li>
          Compression is quicker than any flow, and the same in orbit. It gives every place 1 − 1/γ ={' '}
          <b>{formatPercent(1 - 1 / gamma)}</b> of the mean warming at once.
        </li>
        {adiabaticGradient > 0 && (
          <li>
            Rising fluid cools by <b>{formatQuantity(adiabaticGradient, 'K/m', 2)}</b> as it expands. A layer
            heated from below can only turn over if its temperature falls faster than this adiabatic gradient.
          </li>
        )}
      </ul>
    </>
  );
}

/** The mechanism behind the sentence, with this scenario's own time scales. */
export function Why({ sentence, scales }: { sentence: string; scales: ChamberInspection }): ReactElement {
  const hasWeight = useChamberResults(
    ({ runs }) => runs.at(0)?.method === 'convection' && runs[0].problem.chamber.gravity > 0,
  );
  return (
    <WhyPopover sentence={sentence}>{hasWeight ? <Flow {...scales} /> : <Sound {...scales} />}</WhyPopover>
  );
}
