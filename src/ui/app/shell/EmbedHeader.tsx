import { ExternalLink } from 'lucide-react';
import type { ReactElement, SyntheticEvent } from 'react';
import { useScenario } from '../../../state/scenario/scenario';
import { currentSession } from '../../../state/session/address';
import { linkOf } from '../../../state/session/sessionLink';
import { addressOf } from '../share/addresses';

/** The cursor moves all the time, so the link is made at the moment it may be followed. */
function refresh({ currentTarget }: SyntheticEvent<HTMLAnchorElement>): void {
  currentTarget.href = addressOf(linkOf(currentSession()).link);
}

export function EmbedHeader(): ReactElement {
  const title = useScenario(({ problem }) => problem.scenario.title);
  return (
    <header className="embed-header">
      <img src="./icon.svg" alt="" />
      <h1>{title || 'Piston Lab'}</h1>
      <a href={addressOf(location.hash.slice(1))} target="_blank" onPointerDown={refresh} onClick={refresh}>
        Open in Piston Lab <ExternalLink aria-hidden />
      </a>
    </header>
  );
}
