import { type ReactElement, type ReactNode, useId } from 'react';

interface Props<Value> {
  label: string;
  value: Value;
  /** `name` is what is spoken, where `text` is only a symbol. */
  options: { value: Value; text: ReactNode; name?: string }[];
  onChange(value: Value): void;
}

/** A row of buttons of which one is on: radio buttons underneath. */
export function Choice<const Value>({ label, value, options, onChange }: Props<Value>): ReactElement {
  const group = useId();
  return (
    <div className="choice" role="radiogroup" aria-label={label}>
      {options.map((option, i) => (
        <label key={i} title={option.name}>
          <input
            type="radio"
            name={group}
            aria-label={option.name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          <span>{option.text}</span>
        </label>
      ))}
    </div>
  );
}
