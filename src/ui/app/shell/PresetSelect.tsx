import { RotateCcw } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { CHAMBER_PRESET_LIST } from '../../../chamber/presetList';
import { PRESETS } from '../../../pipe/presets';
import { useDrag } from '../../../state/app/drag';
import { attempt } from '../../../state/app/notices';
import type { AnyPresetId } from '../../../state/scenario/apparatus';
import { useScenario } from '../../../state/scenario/scenario';
import { openPreset } from '../../../state/session/actions';
import { openSavedWork, useSavedWork } from '../../../state/session/address';
import { labelsOf } from '../../../state/session/savedWork';
import { IconButton } from '../../kit/controls/IconButton';

const SAVED = 'work:';
const ENTRIES = [
  ...Object.entries(PRESETS).map(([id, { group, scenario }]) => ({ id, group, title: scenario.title })),
  ...Object.entries(CHAMBER_PRESET_LIST).map(([id, entry]) => ({ id, ...entry })),
];
const GROUPS = [...new Set(ENTRIES.map(({ group }) => group))];

export function PresetSelect(): ReactElement {
  const preset = useScenario(({ preset }) => preset);
  const edited = useScenario(({ edited }) => edited);
  // A list is slow to redraw, and a moving slider rewrites the title in every frame.
  const isMoving = useDrag(({ isMoving }) => isMoving);
  const title = useScenario(({ problem }) => (isMoving ? '' : problem.scenario.title));
  const works = useSavedWork(({ works }) => works);
  const labels = useMemo(() => labelsOf(works), [works]);
  const isCustom = edited || !preset;
  return (
    <div className="preset">
      <select
        aria-label="Preset"
        value={isCustom ? '' : preset}
        onChange={({ target }) =>
          attempt(
            target.value.startsWith(SAVED)
              ? openSavedWork(target.value.slice(SAVED.length))
              : openPreset(target.value as AnyPresetId),
          )
        }
      >
        {isCustom && <option value="">{edited || !title ? `Custom${title && `: ${title}`}` : title}</option>}
        {GROUPS.map((group) => (
          <optgroup key={group} label={group}>
            {ENTRIES.filter((entry) => entry.group === group).map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </optgroup>
        ))}
        {works.length > 0 && (
          <optgroup label="Your last work">
            {works.map(({ id }, i) => (
              <option key={id} value={SAVED + id}>
                {labels[i]}
              </option>
            ))}
          </optgroup>
        )}
      </select>
      <IconButton
        icon={RotateCcw}
        label="Reset"
        disabled={!preset || !edited}
        onClick={() => preset && attempt(openPreset(preset))}
      />
    </div>
  );
}
