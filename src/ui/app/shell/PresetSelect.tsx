import { RotateCcw } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { PRESET_IDS, type PresetId, PRESETS } from '../../../pipe/presets';
import { useDrag } from '../../../state/app/drag';
import { attempt } from '../../../state/app/notices';
import { useScenario } from '../../../state/scenario/scenario';
import { openPreset } from '../../../state/session/actions';
import { openSavedWork, useSavedWork } from '../../../state/session/address';
import { labelsOf } from '../../../state/session/savedWork';
import { IconButton } from '../../kit/controls/IconButton';

const SAVED = 'work:';
const GROUPS = [...new Set(PRESET_IDS.map((id) => PRESETS[id].group))];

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
              : openPreset(target.value as PresetId),
          )
        }
      >
        {isCustom && <option value="">{edited || !title ? `Custom${title && `: ${title}`}` : title}</option>}
        {GROUPS.map((group) => (
          <optgroup key={group} label={group}>
            {PRESET_IDS.filter((id) => PRESETS[id].group === group).map((id) => (
              <option key={id} value={id}>
                {PRESETS[id].scenario.title}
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
