import type { ReactElement } from 'react';
import type { Fluid } from '../../physics/fluid';
import { formatQuantity } from '../../physics/format';
import { pecletNumber, reynoldsNumber } from '../../physics/scaling';

export function Facts({
  facts,
}: {
  facts: [symbol: string, meaning: string, value: string][];
}): ReactElement {
  return (
    <dl className={facts[0][0].length > 2 ? 'facts stacked' : 'facts'}>
      {facts.map(([symbol, meaning, value]) => (
        <div key={symbol} title={meaning}>
          <dt>{symbol}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** How long sound, momentum and heat take over `length` (m). `what` names that length: "the pipe". */
export function TimeScales({
  fluid,
  length,
  what,
}: {
  fluid: Fluid;
  length: number;
  what: string;
}): ReactElement {
  const time = (crossings: number): string => formatQuantity((crossings * length) / fluid.soundSpeed, 's');
  return (
    <Facts
      facts={[
        ['Acoustic', `X/a: sound crosses ${what}`, time(1)],
        ['Viscous', `X²/ν: momentum diffuses along ${what}`, time(reynoldsNumber(fluid, length))],
        ['Conduction', `X²/α: heat diffuses along ${what}`, time(pecletNumber(fluid, length))],
      ]}
    />
  );
}
