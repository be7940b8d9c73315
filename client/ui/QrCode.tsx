import { useMemo, type ReactNode } from 'react';
import { encode } from 'uqr';

/** Fills the width of its parent. Dark on white in either theme, since some scanners read nothing else. */
export function QrCode({ url, label }: { url: string; label: string }): ReactNode {
  const { size, path } = useMemo(() => {
    const code = encode(url, { ecc: 'M', border: 3 });
    const squares = code.data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size: code.size, path: squares.join('') };
  }, [url]);
  return (
    <svg viewBox={`0 0 ${size} ${size}`} width="100%" data-url={url}>
      <title>{label}</title>
      <rect width={size} height={size} rx={1.5} fill="#fff" />
      <path d={path} fill="#191816" shapeRendering="crispEdges" />
    </svg>
  );
}
