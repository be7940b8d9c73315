import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { InstanceJson } from '../../shared/division/json.ts';
import type { MethodName } from '../../shared/division/methods/catalogue.ts';
import { Columns } from '../result/Columns.tsx';
import { Button } from '../ui/Button.tsx';
import { Card } from '../ui/Card.tsx';
import { SelectField } from '../ui/Field.tsx';
import { methodWords } from '../words/lobby.ts';
import { words } from '../words/try.ts';
import type { Choose } from './choices.ts';
import { methodsFor } from './scenarios.ts';
import { YourValues } from './YourValues.tsx';

export interface GameProps {
  instance: InstanceJson;
  method: MethodName;
  seat: number;
  choose: Choose;
}

export function GameSetup({ instance, method, seat, choose }: GameProps): ReactNode {
  const { how, guarantee } = methodWords[method];
  return (
    <Columns
      first={
        <Card title={words.play.title}>
          <SelectField
            label={words.play.method}
            hint={`${how} ${guarantee}`}
            value={method}
            onChange={(picked) => choose({ method: picked as MethodName })}
          >
            {methodsFor(instance.agents.length).map((each) => (
              <option key={each} value={each}>
                {methodWords[each].name}
              </option>
            ))}
          </SelectField>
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
          <Button variant="primary" icon={Play} onClick={() => choose({ view: 'game' })}>
            {words.play.start}
          </Button>
        </Card>
      }
      second={<YourValues instance={instance} seat={seat} />}
    />
  );
}
