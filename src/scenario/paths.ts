import { member } from './schema';

/** The value at a dotted path such as `chamber.heaters.0.signal`, or undefined if the path leads nowhere. */
export function valueAt(object: object, path: string): unknown {
  return path.split('.').reduce<unknown>(member, object);
}

/** A copy with another value at a dotted path. All that is off the path is shared. */
export function withValueAt<Holder extends object>(holder: Holder, path: string, value: unknown): Holder {
  const [key, ...rest] = path.split('.');
  const inner = rest.length > 0 ? withValueAt(member(holder, key) as object, rest.join('.'), value) : value;
  return Object.assign(Array.isArray(holder) ? [...holder] : { ...holder }, { [key]: inner }) as Holder;
}
