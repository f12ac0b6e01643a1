import { type ReactElement, useMemo } from 'react';
import { encode } from 'uqr';

/** A denser code cannot be read from a seat. */
export const LONGEST_QR = 1500;

/** Black on white in any theme, which every scanner reads. */
export function QrCode({ address }: { address: string }): ReactElement {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(address, { ecc: 'L', boostEcc: true, border: 4 });
    const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size, path: squares.join('') };
  }, [address]);
  return (
    <svg
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
