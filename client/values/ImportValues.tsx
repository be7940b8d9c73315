import { useState, type ReactNode } from 'react';
import { fraction, isZero } from '../../shared/division/fraction.ts';
import type { Imported } from '../../shared/files/import-types.ts';
import { matchValues } from '../../shared/files/match-values.ts';
import type { Item } from '../../shared/session/types.ts';
import { ImportButton } from '../create/ImportButton.tsx';
import { useSession } from '../session/context.ts';
import { Banner } from '../ui/Banner.tsx';
import { words } from '../words/values.ts';
import { BLANK, type Edit, type Entry } from './entries.ts';
import { quoted } from './quoted.ts';

const REASONS = ['unknown', 'decided', 'belowAppraisal'] as const;

type Reason = (typeof REASONS)[number];

/** Why an heir's value cannot count. Whoever takes an item is charged its appraisal. */
function estateReason({ fixedTo, bequeathedTo, appraisal = 0 }: Item, value: string): Reason | undefined {
  if (isZero(fraction(value))) return undefined;
  if ((fixedTo ?? bequeathedTo) !== undefined) return 'decided';
  return fraction(value).lt(fraction(appraisal)) ? 'belowAppraisal' : undefined;
}

export function ImportValues({
  entries,
  onEdit,
  onCanPay,
}: {
  entries: Entry[];
  onEdit: (edits: Edit[]) => void;
  onCanPay?: (amount: string) => void;
}): ReactNode {
  const { goods, settlement } = useSession().view;
  const [unused, setUnused] = useState<Record<Reason, string[]>>();

  function take({ values, canPay }: Imported['values']): void {
    const { matched, unknown } = matchValues(values, goods);
    const names: Record<Reason, string[]> = { unknown, decided: [], belowAppraisal: [] };
    const places = new Map(goods.map(({ id }, good) => [id, good]));
    const edits = matched.map(({ itemId, name, value, divisible, profile }): Edit => {
      const good = places.get(itemId)!;
      const reason = settlement && estateReason(goods[good], value);
      if (reason) names[reason].push(name);
      const old = entries[good].valuation;
      const valuation = { value, divisible: divisible ?? old.divisible, profile: profile ?? old.profile };
      return { itemId, valuation: reason ? BLANK : valuation };
    });
    onEdit(edits);
    if (canPay !== undefined) onCanPay?.(canPay);
    setUnused(names);
  }

  const told = REASONS.flatMap((reason) =>
    unused?.[reason].length ? [words.imported[reason]({ items: quoted(unused[reason]) })] : [],
  );
  return (
    <div className="stack-tight">
      <div>
        <ImportButton kind="values" label={words.imported.open} onImport={take} />
      </div>
      {told.length > 0 && (
        <Banner tone="warn">
          {told.map((sentence) => (
            <p key={sentence}>{sentence}</p>
          ))}
        </Banner>
      )}
    </div>
  );
}
