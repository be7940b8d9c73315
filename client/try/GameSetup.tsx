import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { InstanceJson } from '../../shared/division/json.ts';
import { METHODS_WITH_NAIVE, type MethodName } from '../../shared/division/methods/catalogue.ts';
import { Columns } from '../result/Columns.tsx';
import { Button } from '../ui/Button.tsx';
import { Choice } from '../ui/Choice.tsx';
import { SelectField } from '../ui/Field.tsx';
import { ActionBar } from '../ui/Page.tsx';
import { methodWords } from '../words/lobby.ts';
import { words } from '../words/try.ts';
import type { Choose } from './choices.ts';
import { methodsFor } from './scenarios.ts';
import styles from './try.module.css';
import { YourValues } from './YourValues.tsx';

export interface GameProps {
  instance: InstanceJson;
  method: MethodName;
  seat: number;
  choose: Choose;
}

export function GameSetup({ instance, method, seat, choose }: GameProps): ReactNode {
  const fitting = methodsFor(instance.agents.length);
  const options = METHODS_WITH_NAIVE.map((value) => {
    const { name, how, guarantee } = methodWords[value];
    const disabled = !fitting.includes(value);
    return { value, label: name, hint: disabled ? words.play.forTwo : `${how} ${guarantee}`, disabled };
  });
  return (
    <>
      <Columns
        first={
          <>
            <SelectField
              label={words.play.seat}
              value={seat}
              onChange={(place) => choose({ seat: Number(place) })}
            >
              {instance.agents.map(({ name }, place) => (
                <option key={name} value={place}>
                  {name}
                </option>
              ))}
            </SelectField>
            <YourValues instance={instance} seat={seat} />
          </>
        }
        second={
          <Choice
            label={words.play.method}
            className={styles.methodChoice}
            options={options}
            value={method}
            onChange={(picked) => choose({ method: picked })}
          />
        }
      />
      <ActionBar>
        <Button variant="primary" icon={Play} onClick={() => choose({ view: 'game' })}>
          {words.play.start}
        </Button>
      </ActionBar>
    </>
  );
}
