import { memo, useId, useState, type ReactNode } from 'react';
import { fraction, isZero, type Fraction } from '../../../shared/division/fraction.ts';
import { readTyped } from '../../../shared/text/typed-numbers.ts';
import { Choice } from '../../ui/Choice.tsx';
import { classes } from '../../ui/classes.ts';
import type { Entry } from '../../values/entries.ts';
import type { Draft } from '../../values/useDraft.ts';
import { Thumbnail } from '../../values/ValueRow.tsx';
import { words as answers } from '../../words/estate-answers.ts';
import { numberProblem } from '../../values/number-problems.ts';
import { blankIfZero, roundedUp } from '../amounts.ts';
import type { Books } from '../books.ts';
import { debtNote } from '../ledgers.ts';
import styles from './answers.module.css';
import { entryFor, isUnfinished, wishOf, type Wish } from './wishes.ts';

const words = answers.row;

const WISHES = (['no', 'take', 'want'] as const).map((value) => ({ value, label: words[value] }));

/** The most letters that fit in an answer's button beside an item's name on a phone. */
const SHORT_ANSWER = 11;
const ARE_WORDY = WISHES.some(({ label }) => label.length > SHORT_ANSWER);

interface WorthProps {
  books: Books;
  good: number;
  entry: Entry;
  /** Whether a blank counts as a fault yet. */
  pressed: boolean;
  onType: (text: string) => void;
}

function Worth({ books, good, entry, pressed, onType }: WorthProps): ReactNode {
  const id = useId();
  const [typing, setTyping] = useState(false);
  const { appraisal } = books.estate.items[good];
  const text = entry.text ?? blankIfZero(entry.valuation.value);
  const read = readTyped(text);
  const ask = isZero(appraisal) ? words.askFree : words.ask({ appraisal: books.money(appraisal) });
  const unfinished = isUnfinished(appraisal, entry);
  const faulty = unfinished && !typing && (pressed || read.kind !== 'blank');
  const worth = books.money(fraction(entry.valuation.value));
  const echo = isZero(appraisal)
    ? words.echoFree({ worth })
    : words.echo({ worth, appraisal: books.money(appraisal) });
  return (
    <div className={styles.worth}>
      <label htmlFor={id}>{words.worth}</label>
      <input
        id={id}
        inputMode="decimal"
        autoComplete="off"
        value={text}
        aria-label={words.worthOf({ item: books.itemName(good) })}
        aria-describedby={`${id}-note`}
        aria-invalid={faulty || undefined}
        data-unfinished={unfinished || undefined}
        onChange={({ target }) => {
          setTyping(true);
          onType(target.value);
        }}
        onBlur={() => setTyping(false)}
      />
      <p id={`${id}-note`} aria-live="polite" className={classes(styles.note, faulty && styles.faulty)}>
        {(faulty && numberProblem(read)) || (unfinished ? ask : echo)}
      </p>
    </div>
  );
}

interface WishRowProps extends Omit<Entry, 'valuation'>, Pick<Entry['valuation'], 'value' | 'divisible'> {
  books: Books;
  good: number;
  /** What the heir's due leaves for items of their choice. */
  spendable: Fraction;
  pressed: boolean;
  token: string;
  edit: Draft['edit'];
}

/** One line for most items. It opens up only for one that the heir wants, or that exceeds their due. */
export const WishRow = memo(function WishRow(props: WishRowProps): ReactNode {
  const { books, good, spendable, pressed, token, edit, value, divisible, text, unclear } = props;
  const item = books.goods[good];
  const { appraisal } = books.estate.items[good];
  const entry: Entry = { valuation: { value, divisible }, text, unclear };
  const wish = wishOf(appraisal, entry);
  const name = books.itemName(good);
  const dear = !isZero(appraisal) && appraisal.gt(spendable);
  const debt = debtNote(books, good);
  const set = (next: Entry): void => edit([{ ...next, itemId: item.id }]);
  const choose = (next: Wish): void => set(entryFor(next, appraisal, divisible && (dear || next === 'want')));
  return (
    <li className={classes(styles.row, ARE_WORDY && styles.wordy, wish !== 'no' && styles.marked)}>
      <div className={styles.head}>
        <div className={classes(styles.about, item.photoId && styles.pictured)}>
          {item.photoId && <Thumbnail item={item} token={token} />}
          <p>
            <strong>
              <bdi>{item.name}</bdi>
            </strong>{' '}
            <span className="muted small numeric">
              {isZero(appraisal) ? words.free : books.money(appraisal)}
            </span>
          </p>
        </div>
        <Choice<Wish>
          label={item.name}
          hideLabel
          look="segments"
          className={styles.wishes}
          // Without an appraisal there is no price at which to take it: one either wants it or not.
          options={isZero(appraisal) ? WISHES.filter((option) => option.value !== 'take') : WISHES}
          value={wish}
          onChange={choose}
        />
      </div>
      {(item.description || debt) && (
        <p className={styles.note}>
          <bdi>{item.description}</bdi> {debt}
        </p>
      )}
      {wish === 'want' && (
        <Worth
          books={books}
          good={good}
          entry={entry}
          pressed={pressed}
          onType={(typed) => set(entryFor('want', appraisal, divisible, typed))}
        />
      )}
      {wish !== 'no' && dear && (
        <p className={styles.payIn}>
          {answers.payIn.toKeep({ item: name, amount: books.money(roundedUp(appraisal.sub(spendable))) })}
        </p>
      )}
      {(wish === 'want' || (wish === 'take' && (dear || divisible))) && (
        <label className={styles.share}>
          <input
            type="checkbox"
            checked={divisible}
            onChange={({ target }) => set({ ...entry, valuation: { value, divisible: target.checked } })}
          />
          {words.share}
        </label>
      )}
    </li>
  );
});
