import type { Enclosure } from '../../../chamber/chamber';
import type { ChamberScenario } from '../../../chamber/scenario';
import { INSULATED } from '../../../physics/walls';

type Parts = Omit<ChamberScenario, 'version' | 'title' | 'viscous' | 'chamber'> & {
  chamber: Partial<Enclosure> & Pick<Enclosure, 'width' | 'height'>;
};

/** A chamber's scenario. Unless it says otherwise, the walls are insulated, the fluid sticks to them, and nothing has weight. */
export function chamberWith({ chamber, ...parts }: Parts): ChamberScenario {
  const walls = { left: INSULATED, right: INSULATED, bottom: INSULATED, top: INSULATED };
  return {
    version: 2,
    title: '',
    viscous: true,
    chamber: { ...walls, slip: false, gravity: 0, heaters: [], ...chamber },
    ...parts,
  };
}
