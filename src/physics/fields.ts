export const FIELDS = ['temperature', 'density', 'pressure', 'velocity', 'heatFlux'] as const;
export type Field = (typeof FIELDS)[number];
