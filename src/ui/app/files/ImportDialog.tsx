import { type ReactElement, useMemo, useState } from 'react';
import { checkFileSize } from '../../../io/read/decode';
import type { Portable } from '../../../io/read/portable';
import { excerpt } from '../../../io/read/readContext';
import { messageOf } from '../../../physics/errors';
import { useJob } from '../../../state/run/useJob';
import { Dialog } from '../../kit/dialogs/Dialog';
import { FilePreview } from './FilePreview';
import { FluidTableOffer } from './FluidTableOffer';
import { HeatingOffer } from './HeatingOffer';
import { MeasurementOffer } from './MeasurementOffer';
import { type OfferProps, Refusal } from './Offer';
import { type Answer, QuestionForm } from './QuestionForm';
import { ScenarioOffer } from './ScenarioOffer';
import { TableEditor } from './TableEditor';
import './files.css';

function ContentsOffer({ contents, ...props }: OfferProps & { contents: Portable }): ReactElement {
  switch (contents.kind) {
    case 'scenario':
    case 'chamber':
      return <ScenarioOffer {...props} {...contents} />;
    case 'heating':
      return <HeatingOffer {...props} {...contents} />;
    case 'measurement':
      return <MeasurementOffer {...props} {...contents} />;
    case 'fluid-table':
      return <FluidTableOffer {...props} {...contents} />;
  }
}

/** Each step replaces the button that led to it, so the keyboard is brought along, unless it is editing the table. */
function takeFocus(step: HTMLElement | null): void {
  if (!document.activeElement?.matches('.import-table select')) step?.focus({ preventScroll: true });
}

/** Whether an answer still holds once the user has changed `edited`, which is the header or a column. */
function outlasts({ id, value }: Answer, edited: string): boolean {
  if (id === 'sheet') return true;
  const column = /^column-\d+/.exec(id)?.[0];
  return edited !== 'header' && (column ? column !== edited : typeof value === 'number');
}

function Reader({ file, onDone }: { file: File; onDone(): void }): ReactElement {
  const [given, setGiven] = useState<Answer[]>([]);
  const [edits, setEdits] = useState<Record<string, string>>({});
  const { output, error, pending } = useJob(
    'readFile',
    useMemo(
      () => ({
        file,
        answers: { ...edits, ...Object.fromEntries(given.map(({ id, value }) => [id, value])) },
      }),
      [file, edits, given],
    ),
  );
  const edit = (id: string, answer: string): void => {
    setGiven(given.filter((it) => outlasts(it, id)));
    setEdits(answer ? { ...(id === 'header' ? {} : edits), [id]: answer } : {});
  };
  const takeBack = (index: number): void => {
    if (given[index].id === 'sheet') setEdits({});
    setGiven(given.slice(0, index));
  };
  return (
    <div aria-busy={pending}>
      {output?.outline && output.outline.lines.length > 1 && (
        <TableEditor
          outline={output.outline}
          preview={'preview' in output ? output.preview : undefined}
          edits={edits}
          onEdit={edit}
        />
      )}
      {given.map(({ id, prompt, label }, i) => (
        <p key={id} className="import-answer">
          <span className="muted">{prompt}</span> {label}{' '}
          <button aria-label={`Change: ${prompt}`} onClick={() => takeBack(i)}>
            Change
          </button>
        </p>
      ))}
      {pending ? (
        <p role="status">Reading…</p>
      ) : (
        <div className="import-step" tabIndex={-1} ref={takeFocus}>
          {!output || 'refusal' in output ? (
            <Refusal cause={output?.refusal ?? error!} />
          ) : 'question' in output ? (
            <QuestionForm question={output.question} onAnswer={(answer) => setGiven([...given, answer])} />
          ) : (
            <ContentsOffer contents={output.contents} name={file.name} onDone={onDone}>
              <FilePreview preview={output.preview} />
            </ContentsOffer>
          )}
        </div>
      )}
    </div>
  );
}

function sizeFault({ size }: File): string | undefined {
  try {
    checkFileSize(size);
  } catch (error) {
    return messageOf(error);
  }
}

interface Props {
  file: File;
  /** How many more files came with it. */
  waiting: number;
  onNext(): void;
  onCancel(): void;
}

/** Shows what a file means and asks what it leaves open. Nothing changes until the user accepts. */
export default function ImportDialog({ file, waiting, onNext, onCancel }: Props): ReactElement {
  const fault = sizeFault(file);
  return (
    <Dialog title={excerpt(file.name, 80)} onClose={onCancel}>
      <div className="import">
        {fault ? <Refusal cause={fault} /> : <Reader file={file} onDone={onNext} />}
        {waiting > 0 && <button onClick={onNext}>Skip to the next file ({waiting} more)</button>}
      </div>
    </Dialog>
  );
}
