import { useState, type ReactNode } from 'react';
import type { Imported } from '../../shared/files/import-types.ts';
import { matchValues } from '../../shared/files/match-values.ts';
import { ImportButton } from '../create/ImportButton.tsx';
import { useSession } from '../session/context.ts';
import { Banner } from '../ui/Banner.tsx';
import { words } from '../words/values.ts';
import type { Edit, Entry } from './entries.ts';
import { quoted } from './quoted.ts';

export function ImportValues({
  entries,
  onEdit,
  onCanPay,
}: {
  entries: Entry[];
  onEdit: (edits: Edit[]) => void;
  onCanPay?: (amount: string) => void;
}): ReactNode {
  const { goods } = useSession().view;
  const [unknown, setUnknown] = useState<string[]>([]);

  function take({ values, canPay }: Imported['values']): void {
    const result = matchValues(values, goods);
    const before = new Map(goods.map(({ id }, good) => [id, entries[good].valuation]));
    onEdit(
      result.matched.map(({ itemId, value, divisible, profile }) => {
        const old = before.get(itemId);
        return {
          itemId,
          valuation: {
            value,
            divisible: divisible ?? old?.divisible ?? false,
            profile: profile ?? old?.profile,
          },
        };
      }),
    );
    if (canPay !== undefined) onCanPay?.(canPay);
    setUnknown(result.unknown);
  }

  return (
    <div className="stack-tight">
      <div>
        <ImportButton kind="values" label={words.imported.open} onImport={take} />
      </div>
      {unknown.length > 0 && (
        <Banner tone="warn">{words.imported.unknown({ items: quoted(unknown) })}</Banner>
      )}
    </div>
  );
}
