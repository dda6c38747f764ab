import { Suspense, useEffect, type ReactNode } from 'react';
import { usePreview } from 'relay-lookup-runtime/react';
import { graphql, usePreloadedQuery, useQueryLoader, type PreloadedQuery } from 'react-relay';
import type { NotesPageQuery } from './__generated__/NotesPageQuery.graphql';
import { Heading } from './Heading';
import { Link, taskPath } from './router';

interface Props {
  readonly name: string;
}

const QUERY = graphql`
  query NotesPageQuery($name: String!) {
    viewer {
      task(name: $name) {
        title
        notes
      }
    }
  }
`;

/** A page that always asks the server, and shows the listed task's title meanwhile. */
export function NotesPage({ name }: Props): ReactNode {
  const [request, load] = useQueryLoader<NotesPageQuery>(QUERY);
  useEffect(() => load({ name }, { fetchPolicy: 'network-only' }), [load, name]);
  const preview = <Preview name={name} />;
  return (
    <section className="card">
      <Link href={taskPath(name)} className="back">
        ← The task
      </Link>
      {request ? (
        <Suspense fallback={preview}>
          <Notes request={request} />
        </Suspense>
      ) : (
        preview
      )}
      <p className="hint">
        This page is sent with <code>network-only</code>. Its fallback reads <code>usePreview</code>
        .
      </p>
    </section>
  );
}

function Preview({ name }: Props): ReactNode {
  const { task } = usePreview<NotesPageQuery>(QUERY, { name });
  if (!task?.title) {
    return (
      <p className="spinner" role="status">
        Loading…
      </p>
    );
  }
  return (
    <>
      <Heading>{task.title}</Heading>
      <p className="hint" aria-busy>
        Loading the notes…
      </p>
    </>
  );
}

function Notes({ request }: { readonly request: PreloadedQuery<NotesPageQuery> }): ReactNode {
  const { task } = usePreloadedQuery<NotesPageQuery>(QUERY, request).viewer;
  if (!task) return <Heading>Not found</Heading>;
  return (
    <>
      <Heading>{task.title}</Heading>
      <p>{task.notes || 'No notes.'}</p>
    </>
  );
}
