import { hasSound } from '../../chamber/fit';
import { setDisplay, useDisplay } from '../app/display';
import { useScenario } from '../scenario/scenario';

/**
 * Without sound the pressure is the same everywhere, so its picture is blank. An edit that leaves sound behind shows
 * the temperature in its place, and one that returns to sound brings the pressure back.
 */
export function followShownField(): void {
  let wasPressure = false;
  useScenario.subscribe(({ latest: { chamber: now } }, { latest: { chamber: before } }) => {
    if (!now || now.piece !== before?.piece) wasPressure = false;
    else if (hasSound(now.problem) !== hasSound(before.problem)) {
      const { field } = useDisplay.getState();
      if (hasSound(now.problem) && wasPressure && field === 'temperature') setDisplay({ field: 'pressure' });
      wasPressure = !hasSound(now.problem) && field === 'pressure';
      if (wasPressure) setDisplay({ field: 'temperature' });
    }
  });
}
