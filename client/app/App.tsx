import { Suspense, lazy, type ReactNode } from 'react';
import { Route, Router, Switch } from 'wouter';
import { BASE_PATH } from '../connection/addresses.ts';
import { DeadEnd } from '../ui/DeadEnd.tsx';
import { LoadingPage } from '../ui/Loading.tsx';
import { words } from '../words/common.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';

const SessionRoute = lazy(async () => ({
  default: (await import('../session/SessionRoute.tsx')).SessionRoute,
}));

export function App(): ReactNode {
  return (
    <Router base={BASE_PATH}>
      <ErrorBoundary>
        <Suspense fallback={<LoadingPage />}>
          <Switch>
            <Route path="/s/:code">{({ code }) => <SessionRoute code={code} />}</Route>
            <Route>
              <DeadEnd title={words.notFound.title} message={words.notFound.message} />
            </Route>
          </Switch>
        </Suspense>
      </ErrorBoundary>
    </Router>
  );
}
