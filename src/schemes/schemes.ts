import { rk4 } from './rk4';
import { splitting } from './splitting';
import { symmetric } from './symmetric';

/** The methods whose step is bound by a Courant limit. An entry here makes a scheme a method everywhere. */
export const SCHEMES = { splitting, symmetric, rk4 } as const;
export type SchemeId = keyof typeof SCHEMES;
export const SCHEME_IDS = Object.keys(SCHEMES) as ['splitting', ...SchemeId[]];

export function bySchemes<Value>(valueOf: (id: SchemeId) => Value): Record<SchemeId, Value> {
  return Object.fromEntries(SCHEME_IDS.map((id) => [id, valueOf(id)])) as Record<SchemeId, Value>;
}
