import { CalendarDays, House, Shapes } from 'lucide-react';
import { Suspense, useId, useLayoutEffect, useSyncExternalStore, type ReactNode } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { lazyPart } from '../app/lazy.ts';
import { privatePath } from '../connection/addresses.ts';
import { ErrorBanner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { Card } from '../ui/Card.tsx';
import { Choice } from '../ui/Choice.tsx';
import { SelectField } from '../ui/Field.tsx';
import { Form } from '../ui/Form.tsx';
import { Loading } from '../ui/Loading.tsx';
import { NameField } from '../ui/NameField.tsx';
import { Page } from '../ui/Page.tsx';
import { Switch } from '../ui/Switch.tsx';
import { useAction } from '../ui/useAction.ts';
import { words } from '../words/create.ts';
import { words as lobby } from '../words/lobby.ts';
import styles from './create.module.css';
import { currencyIn, currencyOptions } from './currencies.ts';
import { ItemsEditor } from './ItemsEditor.tsx';
import { MethodChoice } from './MethodChoice.tsx';
import { NamesField } from './NamesField.tsx';
import { PRESETS, sessionOf, storedPlan, withDefaults, type Plan } from './plan.ts';
import { useCreator } from './useCreator.tsx';

const SlotEditor = lazyPart(async () => (await import('../venue/SlotEditor.tsx')).SlotEditor);

const ICONS = { plain: Shapes, estate: House, venue: CalendarDays };
const PRESET_OPTIONS = PRESETS.map((value) => ({ value, icon: ICONS[value], ...words.presets[value] }));
const JOINING_OPTIONS = (['open', 'invited'] as const).map((value) => ({ value, ...words.people[value] }));

function change(fields: Partial<Plan>): void {
  storedPlan.set({ ...storedPlan.get(), ...fields });
}

function Goods({ plan }: { plan: Plan }): ReactNode {
  if (plan.preset === 'venue') {
    return (
      <Suspense fallback={<Loading />}>
        <SlotEditor
          items={plan.slots}
          timeZone={plan.timeZone}
          onChange={(slots, timeZone) => change({ slots, timeZone })}
        />
      </Suspense>
    );
  }

  return (
    <>
      <ItemsEditor
        items={plan.items}
        currency={plan.currency}
        lines={plan.lines}
        onLines={(lines) =>
          change({ lines, currency: currencyIn(lines, plan.currency) ?? storedPlan.get().currency })
        }
        onChange={(items, currency = storedPlan.get().currency) => change({ items, currency })}
      />
      {plan.currency && (
        <SelectField
          label={words.currency}
          value={plan.currency}
          onChange={(currency) => change({ currency })}
        >
          {currencyOptions(plan.currency).map(({ code, name }) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
        </SelectField>
      )}
    </>
  );
}

export function CreatePage(): ReactNode {
  const [, navigate] = useLocation();
  const [query] = useSearchParams();
  const plan = withDefaults(useSyncExternalStore(storedPlan.subscribe, storedPlan.get));
  const { keyField, create } = useCreator();
  const { run, busy, error } = useAction();
  const formId = useId();
  const { preset } = plan;

  const asked = PRESETS.find((each) => each === query.get('preset'));
  useLayoutEffect(() => {
    if (!asked) return;
    change({ preset: asked });
    navigate('/new', { replace: true });
  }, [asked, navigate]);

  const submit = (): Promise<boolean> =>
    run(async () => {
      navigate(privatePath('session', await create(sessionOf(plan))), { replace: true });
      storedPlan.set(undefined);
    });

  const people = plan.joining === 'invited' ? plan.names.split('\n').filter((name) => name.trim()).length : 0;
  return (
    <Page title={words.title} lead={words.lead}>
      <Choice
        label={words.preset}
        className={styles.presets}
        options={PRESET_OPTIONS}
        value={preset}
        onChange={(next) => change({ preset: next })}
      />
      <NameField
        label={words.name}
        form={formId}
        placeholder={words.namePlaceholder[preset]}
        value={plan.title}
        onChange={(title) => change({ title })}
        // Enter would create the session before anything else is filled in.
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <Card title={lobby.items.title(preset)} hint={preset === 'estate' && words.photosLater}>
        <Goods plan={plan} />
      </Card>
      <Card title={words.people.title[preset]}>
        <Choice
          label={words.people.joining}
          hideLabel
          options={JOINING_OPTIONS}
          value={plan.joining}
          onChange={(joining) => change({ joining })}
        />
        {plan.joining === 'invited' && (
          <NamesField names={plan.names} onChange={(names) => change({ names })} />
        )}
      </Card>
      <Card title={words.method} hint={lobby.fairShare}>
        <MethodChoice method={plan.method} people={people} onChange={(method) => change({ method })} />
        <Switch
          label={words.review}
          hint={words.reviewHint}
          checked={plan.review}
          onChange={(review) => change({ review })}
        />
      </Card>
      <Form id={formId} onSubmit={submit}>
        {keyField}
        <ErrorBanner error={error} />
        <Button type="submit" variant="primary" size="large" busy={busy}>
          {words.create}
        </Button>
      </Form>
    </Page>
  );
}
