import { Suspense, useState, type ReactNode } from 'react';
import { RelayEnvironmentProvider } from 'react-relay';
import { ActivityPanel } from './ActivityPanel';
import { CachedTasks } from './CachedTasks';
import { Controls } from './Controls';
import { ErrorBoundary } from './ErrorBoundary';
import { NameForm } from './NameForm';
import { NotesPage } from './NotesPage';
import { Link, navigate, taskPath, useRoute } from './router';
import { Session, type ServerSettings } from './Session';
import { TaskList } from './TaskList';
import { TaskPage } from './TaskPage';

export function App(): ReactNode {
  const [settings, setSettings] = useState<ServerSettings>({ latency: 800, refuse: false });
  const [session, setSession] = useState(() => new Session('lookup', settings));
  const [refusal, setRefusal] = useState<string>();
  const { name, isNotes } = useRoute();
  const onRefused = (reason: string): void => setRefusal(`${reason} It was rolled back.`);

  return (
    <div className="layout">
      <header>
        <Link href="/" className="brand">
          Tasks <span>a relay-lookup example</span>
        </Link>
        <NameForm
          label="Open by name"
          action="Open"
          onSubmit={(wanted) => navigate(taskPath(wanted))}
        />
      </header>

      <main>
        {refusal && (
          <p className="notice" role="alert">
            {refusal}
            <button onClick={() => setRefusal(undefined)}>Dismiss</button>
          </p>
        )}
        <RelayEnvironmentProvider environment={session.environment}>
          <ErrorBoundary key={`${session.mode}/${name}/${isNotes}`}>
            <Suspense
              fallback={
                <p className="card spinner" role="status">
                  Loading…
                </p>
              }
            >
              {!name && <TaskList onRefused={onRefused} />}
              {name && !isNotes && <TaskPage name={name} onRefused={onRefused} />}
              {name && isNotes && <NotesPage name={name} />}
            </Suspense>
          </ErrorBoundary>
          <CachedTasks />
        </RelayEnvironmentProvider>
      </main>

      <aside>
        <Controls
          mode={session.mode}
          settings={settings}
          onMode={(mode) => {
            navigate('/');
            setSession(new Session(mode, settings));
          }}
          onSettings={(next) => setSettings((session.settings = next))}
        />
        <ActivityPanel session={session} />
      </aside>
    </div>
  );
}
