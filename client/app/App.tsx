import { Suspense, type ReactNode } from 'react';
import { Route, Router, Switch } from 'wouter';
import { BASE_PATH } from '../connection/addresses.ts';
import { DeadEnd } from '../ui/DeadEnd.tsx';
import { LoadingPage } from '../ui/Loading.tsx';
import { words } from '../words/common.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { lazyAt, lazyPart } from './lazy.ts';

const HomePage = lazyAt('home/HomePage');
const CreatePage = lazyAt('create/CreatePage');
const ExamplePage = lazyAt('create/ExamplePage');
const CodePage = lazyAt('join/CodePage');
const JoinPage = lazyAt<{ code: string }>('join/JoinPage');
const InvitationPage = lazyAt('join/InvitationPage');
const SessionRoute = lazyPart(async () => (await import('../session/SessionRoute.tsx')).SessionRoute);
const TryPage = lazyAt('try/TryPage');
const NewClass = lazyAt('classroom/NewClass');
const ClassRoute = lazyAt<{ code: string }>('classroom/ClassRoute');
const ProjectorRoute = lazyAt<{ code: string }>('classroom/ProjectorRoute');

export function App(): ReactNode {
  return (
    <Router base={BASE_PATH}>
      <ErrorBoundary>
        <Suspense fallback={<LoadingPage />}>
          <Switch>
            <Route path="/">{() => <HomePage />}</Route>
            <Route path="/new">{() => <CreatePage />}</Route>
            <Route path="/example">{() => <ExamplePage />}</Route>
            <Route path="/join">{() => <CodePage />}</Route>
            <Route path="/j/:code">{({ code }) => <JoinPage key={code} code={code} />}</Route>
            <Route path="/i">{() => <InvitationPage />}</Route>
            <Route path="/s/:code">{({ code }) => <SessionRoute code={code} />}</Route>
            <Route path="/try">{() => <TryPage />}</Route>
            <Route path="/class/new">{() => <NewClass />}</Route>
            <Route path="/c/:code">{({ code }) => <ClassRoute code={code} />}</Route>
            <Route path="/c/:code/projector">{({ code }) => <ProjectorRoute code={code} />}</Route>
            <Route>
              <DeadEnd title={words.notFound.title} message={words.notFound.message} />
            </Route>
          </Switch>
        </Suspense>
      </ErrorBoundary>
    </Router>
  );
}
