import { Check, X } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import type { AnyStep } from './lesson';
import { typeset } from './typeset';

/** The question and its choices; once revealed, the right choice and the user's own. */
export function Prediction({ step, revealed }: { step: AnyStep; revealed: boolean }): ReactElement {
  const group = useId();
  const [guess, setGuess] = useState<number>();
  const { question, choices, correct } = step;
  const letter = (i: number): ReactElement => <b>{String.fromCharCode(65 + i)}</b>;
  if (revealed)
    return (
      <div className="prediction">
        <p className="question">{typeset(question)}</p>
        {guess !== undefined && guess !== correct && (
          <p className="option">
            <X aria-hidden />
            <span>You predicted: {typeset(choices[guess])}</span>
          </p>
        )}
        <p className="option right">
          <Check aria-hidden />
          {letter(correct)}
          <span>
            {guess === correct ? 'As you predicted: ' : <span className="visually-hidden">The answer: </span>}
            {typeset(choices[correct])}
          </span>
        </p>
      </div>
    );
  return (
    <fieldset className="prediction">
      <legend className="question">{typeset(question)}</legend>
      {choices.map((choice, i) => (
        <label key={i} className="option">
          <input type="radio" name={group} checked={guess === i} onChange={() => setGuess(i)} />
          {letter(i)}
          <span>{typeset(choice)}</span>
        </label>
      ))}
    </fieldset>
  );
}
