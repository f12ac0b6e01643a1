import { type ReactElement, useState } from 'react';
import { attempt } from '../../state/app/notices';
import { editScenario } from '../../state/scenario/scenario';

/** The scenario's title. Emptied, it describes the experiment again. */
export function TitleField({ title }: { title: string }): ReactElement {
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    const text = typed?.trim() ?? title;
    if (text === title) setTyped(undefined);
    else attempt(editScenario('', () => ({ title: text })).finally(() => setTyped(undefined)));
  };
  return (
    <input
      type="text"
      className="title-field"
      aria-label="Title"
      title={`${title}\nThe title of exports and saved work. Empty it to describe the experiment again.`.trim()}
      placeholder="Title"
      autoComplete="off"
      value={typed ?? title}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setTyped(undefined))}
    />
  );
}
