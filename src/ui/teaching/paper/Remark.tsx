import { type ReactElement, useMemo } from 'react';
import { useJob } from '../../../state/run/useJob';
import { Passage } from '../scene/Passage';
import { type Scene, scenarioOf, type Text } from '../scene/scene';
import type { Aside } from './entry';

const NO_OUTCOME = { wallPeak: NaN, rear: NaN };

function AsidePassage({ scene, aside }: { scene: Scene; aside: Aside }): ReactElement {
  const input = useMemo(() => ({ scenario: { ...scenarioOf(scene), ...aside.changes } }), [scene, aside]);
  const { output = NO_OUTCOME, pending } = useJob('outcome', input);
  return <Passage text={(readings) => aside.text(readings, output)} pending={pending} />;
}

export function Remark({ scene, remark }: { scene: Scene; remark: Text | Aside }): ReactElement {
  return typeof remark === 'object' ? (
    <AsidePassage scene={scene} aside={remark} />
  ) : (
    <Passage text={remark} />
  );
}
