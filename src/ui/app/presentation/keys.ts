import { create } from 'zustand';
import { useAppearance } from '../../../state/app/appearance';
import { openDialog } from '../../../state/app/dialog';
import { openView, VIEWS } from '../../../state/app/display';
import { attempt } from '../../../state/app/notices';
import { currentPager } from '../../../state/app/pager';
import { setPresenting } from '../../../state/app/presentation';
import { recall } from '../../../state/app/storage';
import { rewind, stepFrames, togglePlay } from '../../../state/run/playback';
import { ALL_PRESET_IDS } from '../../../state/scenario/apparatus';
import { redo, undo, useScenario } from '../../../state/scenario/scenario';
import { openPreset } from '../../../state/session/actions';
import { apparatusUi } from '../apparatus';
import { showOtherPlots } from './plots';

interface Shortcut {
  /** As `nameOf` writes them. */
  keys: string[];
  does: string;
  /** Goes on while the key is held. */
  repeats?: boolean;
  /** Also in an embedded view, which has no way back from the others, and over an enlarged plot. */
  embeds?: boolean;
  run(key: string): void;
}

function resetPreset(): void {
  const { preset } = useScenario.getState();
  if (preset) attempt(openPreset(preset));
}

const presenting = (): boolean => useAppearance.getState().presenting;

export const SHORTCUTS: Shortcut[] = [
  { keys: ['Space', 'K'], does: 'Play or pause', embeds: true, run: togglePlay },
  { keys: ['←', 'J'], does: 'Step back', repeats: true, embeds: true, run: () => stepFrames(-1) },
  { keys: ['→', 'L'], does: 'Step forward', repeats: true, embeds: true, run: () => stepFrames(1) },
  { keys: ['R'], does: 'Back to the start', embeds: true, run: rewind },
  { keys: ['Shift+R'], does: 'Reset the preset', run: resetPreset },
  { keys: ['Ctrl+Z'], does: 'Undo', repeats: true, embeds: true, run: undo },
  { keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], does: 'Redo', repeats: true, embeds: true, run: redo },
  {
    keys: ['G'],
    does: 'Pin this run as a ghost, or unpin it',
    embeds: true,
    run: () => apparatusUi().toggleGhost(),
  },
  { keys: VIEWS.map((_, i) => `${i + 1}`), does: 'Go to a view', run: (key) => openView(VIEWS[+key - 1]) },
  { keys: ['P'], does: 'Start or stop presenting', run: () => setPresenting(!presenting()) },
  { keys: ['V'], does: 'Show other plots, when presenting', run: () => presenting() && showOtherPlots() },
  { keys: ['Esc'], does: 'Stop presenting', run: () => presenting() && setPresenting(false) },
  { keys: ['S'], does: 'Share, with a QR code', run: () => openDialog('share') },
  { keys: ['?'], does: 'This list', embeds: true, run: () => openDialog('keys') },
];

/** Speech input types letters that were not meant as commands, so these can be turned off. */
export const useLetterKeys = create<{ on: boolean }>(() => ({
  on: recall('localStorage', 'letter-keys') !== 'off',
}));

const KEY_NAMES: Record<string, string> = { ' ': 'Space', ArrowLeft: '←', ArrowRight: '→', Escape: 'Esc' };

/** Shift counts only with a letter: on some keyboards it takes Shift to type a digit or a question mark. */
function nameOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const shift = shiftKey && /^([a-z]|..+| )$/i.test(key) ? 'Shift+' : '';
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${shift}${KEY_NAMES[key] ?? key.toUpperCase()}`;
}

const TYPED_IN = 'textarea, [contenteditable], input:not([type=range], [type=checkbox], [type=radio])';

let usesTab = false;

/** Whether the focused control has its own use for a key. */
function isTaken(target: Element, name: string): boolean {
  if (target.closest(TYPED_IN)) return true;
  // A lecturer who has clicked a button or a menu did not mean to hand it the keyboard.
  if (presenting() && !usesTab && !target.closest('[type=range], [role=slider]')) return false;
  if (target.closest('select')) return !name.startsWith('Ctrl+') && name !== 'Esc';
  if (name === 'Space') return !!target.closest('button, summary, [role=button], input:not([type=range])');
  if (name !== '←' && name !== '→') return false;
  const isSlider = target.closest(
    '[type=range], [type=radio], [role=slider], [role=tab], [role=application]',
  );
  return !!isSlider || (target !== document.body && target.scrollWidth > target.clientWidth + 1);
}

function onShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || !event.key) return;
  if (document.querySelector('dialog[open]:not(.enlarged)')) return;
  const name = nameOf(event);
  if (name === 'Esc' && document.querySelector('[popover][data-open]')) return;
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(name));
  if (!shortcut || (event.target instanceof Element && isTaken(event.target, name))) return;
  if (/^(Shift\+)?[\w?]$/.test(name) && !useLetterKeys.getState().on) return;
  const isConfined = useAppearance.getState().embedded || document.querySelector('dialog[open]');
  if (isConfined && !shortcut.embeds) return;
  if (name !== 'Esc') event.preventDefault();
  if (!event.repeat || shortcut.repeats) shortcut.run(name);
}

function turnPreset(direction: 1 | -1): void {
  const { preset } = useScenario.getState();
  const index = preset ? ALL_PRESET_IDS.indexOf(preset) + direction : 0;
  attempt(openPreset(ALL_PRESET_IDS.at(index % ALL_PRESET_IDS.length)!));
}

function scrolls(element: Element): boolean {
  return element.scrollHeight > element.clientHeight + 1 && getComputedStyle(element).overflowY === 'auto';
}

/** A clicker cannot move the focus, so it comes before any control. Only a long dialog, read at a desk, keeps its keys. */
function onClicker(event: KeyboardEvent): void {
  const direction = ({ PageDown: 1, PageUp: -1 } as const)[event.key];
  if (!direction || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
  const turn = currentPager() ?? (useAppearance.getState().embedded ? undefined : turnPreset);
  const dialog = document.querySelector<HTMLDialogElement>('dialog[open]');
  if (!turn || (dialog && !presenting() && [dialog, ...dialog.querySelectorAll('div')].some(scrolls))) return;
  event.preventDefault();
  event.stopPropagation();
  dialog?.close();
  if (!event.repeat) turn(direction);
}

export function listenForKeys(): void {
  addEventListener('pointerdown', () => (usesTab = false), true);
  addEventListener('keydown', ({ key }) => (usesTab ||= key === 'Tab'), true);
  addEventListener('keydown', onClicker, true);
  addEventListener('keydown', onShortcut);
}
