import { useSyncExternalStore, type ReactNode } from 'react';
import type { Session } from './Session';

const TOTALS = [
  ['request', 'Requests'],
  ['hit', 'Hits'],
  ['miss', 'Misses'],
] as const;

export function ActivityPanel({ session }: { readonly session: Session }): ReactNode {
  const activity = useSyncExternalStore(session.subscribe, session.getActivity);
  return (
    <section className="card activity" aria-label="Activity">
      <dl>
        {TOTALS.map(([kind, label]) => (
          <div key={kind} className={kind}>
            <dt>{label}</dt>
            <dd>{activity.filter((entry) => entry.kind === kind).length}</dd>
          </div>
        ))}
      </dl>
      <ol tabIndex={0} aria-label="Latest first">
        {activity
          .map(({ kind, subject, detail }, i) => (
            <li key={i} className={kind}>
              <span className="tag">{kind}</span>
              <code>{subject}</code>
              <small>{detail}</small>
            </li>
          ))
          .reverse()}
      </ol>
    </section>
  );
}
