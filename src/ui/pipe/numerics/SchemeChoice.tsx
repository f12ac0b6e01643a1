import type { ReactElement } from 'react';
import { METHODS } from '../../../pipe/methods/methods';
import type { SchemeId } from '../../../schemes/schemes';
import { Choice } from '../../kit/controls/Choice';

interface Props<Id> {
  among: readonly Id[];
  value: Id;
  onChange(id: Id): void;
}

export function SchemeChoice<Id extends SchemeId>({ among, value, onChange }: Props<Id>): ReactElement {
  const options = among.map((id) => ({ value: id, text: METHODS[id].label }));
  return <Choice label="Scheme" value={value} options={options} onChange={onChange} />;
}
