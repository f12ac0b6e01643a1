import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, type ReactElement, useMemo } from 'react';

interface Props extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ icon: Icon, label, className = '', ...rest }: Props): ReactElement {
  return (
    <button type="button" className={`icon quiet ${className}`} aria-label={label} title={label} {...rest}>
      {useMemo(
        () => (
          <Icon aria-hidden />
        ),
        [Icon],
      )}
    </button>
  );
}
