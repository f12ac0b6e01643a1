import { FolderOpen } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { IconButton } from '../../kit/controls/IconButton';
import { lazyComponent } from '../../kit/controls/lazyComponent';
import { GuardedDialog } from '../../kit/dialogs/GuardedDialog';
import './dropHint.css';

const ImportDialog = lazyComponent(() => import('./ImportDialog'));

/** A spreadsheet's cells come as text and as a picture, so text is tried first. Text in a field is left to the field. */
function pastedFiles({ clipboardData, target }: ClipboardEvent): File[] {
  const text = clipboardData?.getData('text/plain') ?? '';
  const files = [...(clipboardData?.files ?? [])];
  const isData =
    /^\s*\{|[\r\n]\s*\S/.test(text.slice(0, 1e4)) && files.every(({ type }) => type.startsWith('image/'));
  const isInField =
    target instanceof Element && target.matches('textarea, input[type=text], input[type=number]');
  return isData ? (isInField ? [] : [new File([text], 'Pasted text')]) : files;
}

/** Takes files from a picker, or dropped or pasted anywhere, and offers them one by one. */
export function OpenFile(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [{ files, turn }, setQueue] = useState({ files: [] as File[], turn: 0 });
  const [hovering, setHovering] = useState(false);
  const offer = (files: File[]): void => setQueue(({ turn }) => ({ files, turn: turn + 1 }));

  useEffect(() => {
    const listening = new AbortController();
    const take = (event: Event, files: File[]): void => {
      if (files.length === 0) return;
      event.preventDefault();
      offer(files);
    };
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(true);
    };
    const onDrop = (event: DragEvent): void => {
      setHovering(false);
      take(event, [...(event.dataTransfer?.files ?? [])]);
    };
    const { signal } = listening;
    addEventListener('dragover', onDragOver, { signal });
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || setHovering(false), { signal });
    addEventListener('drop', onDrop, { signal });
    addEventListener('paste', (event) => take(event, pastedFiles(event)), { signal });
    return () => listening.abort();
  }, []);

  return (
    <>
      <IconButton icon={FolderOpen} label="Open a file" onClick={() => picker.current!.click()} />
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          offer([...target.files!]);
          target.value = '';
        }}
      />
      {hovering && <p className="drop-hint">Drop a scenario, heating curve, measurement or fluid table</p>}
      {files.length > 0 && (
        <GuardedDialog resetKey={turn} onClose={() => offer([])}>
          <ImportDialog
            key={turn}
            file={files[0]}
            waiting={files.length - 1}
            onNext={() => offer(files.slice(1))}
            onCancel={() => offer([])}
          />
        </GuardedDialog>
      )}
    </>
  );
}
