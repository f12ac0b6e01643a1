import { type ReactElement, useId, useState } from 'react';
import type { Question } from '../../../io/read/reading';
import { InputError, messageOf } from '../../../physics/errors';
import { formatNumber } from '../../../physics/format';
import { parseQuantity } from '../../../scenario/quantity';

export interface Answer {
  id: string;
  prompt: string;
  value: string | number;
  label: string;
}

interface Props<Asked = Question> {
  question: Asked;
  onAnswer(answer: Answer): void;
}

function NumberAnswer({ question, onAnswer }: Props<Extract<Question, { kind: 'number' }>>): ReactElement {
  const { id, prompt, unit, min, max } = question;
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const errorId = useId();
  const submit = (): void => {
    try {
      const value = parseQuantity(text, unit);
      const label = `${formatNumber(value, 6)} ${unit}`;
      if (!(value >= min && value <= max))
        throw new InputError(`that is ${label}; use ${formatNumber(min)} to ${formatNumber(max)} ${unit}`);
      onAnswer({ id, prompt, value, label });
    } catch (thrown) {
      setError(messageOf(thrown));
    }
  };
  return (
    <>
      <input
        type="text"
        aria-label={prompt}
        aria-invalid={error ? true : undefined}
        aria-describedby={errorId}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key }) => key === 'Enter' && submit()}
      />
      <span className="muted">{unit}, or type a unit</span>
      <button className="primary" onClick={submit}>
        Continue
      </button>
      <div id={errorId} className="field-error" role="alert">
        {error}
      </div>
    </>
  );
}

export function QuestionForm({ question, onAnswer }: Props): ReactElement {
  const { id, cause, prompt, fix } = question;
  return (
    <fieldset className="import-question">
      <legend>{prompt}</legend>
      <p>{cause[0].toUpperCase() + cause.slice(1)}.</p>
      <div className="row">
        {question.kind === 'number' ? (
          <NumberAnswer question={question} onAnswer={onAnswer} />
        ) : (
          question.choices.map(({ label, value }) => (
            <button key={value} onClick={() => onAnswer({ id, prompt, value, label })}>
              {label}
            </button>
          ))
        )}
      </div>
      <p className="muted">To settle it in the file: {fix}.</p>
    </fieldset>
  );
}
