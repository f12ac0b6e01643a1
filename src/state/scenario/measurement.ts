import type { Version } from './history';
import { useScenario } from './scenario';

/** The measurement is part of what Undo takes back, so it changes only through `setMeasurement`. */
export const useMeasurement: <T>(select: (state: Pick<Version, 'measurement'>) => T) => T = useScenario;
