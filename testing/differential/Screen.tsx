/** Components that show any query of the app, and tell their visit all that they render or throw. */
import { Activity, Component, Fragment, StrictMode, Suspense, useEffect } from 'react';
import {
  RelayEnvironmentProvider,
  useFragment,
  useLazyLoadQuery,
  usePreloadedQuery,
  useRefetchableFragment,
} from 'react-relay';
import { useCachedQuery, usePreview } from 'relay-lookup-runtime/react';
import { wayOutOfRetryLoop } from '../../packages/runtime/src/environment/retryLoop';
import { app, objectsIn } from './app';

export function Screen({ environment, visits, isStrict }) {
  const Mode = isStrict ? StrictMode : Fragment;
  return (
    <Mode>
      <RelayEnvironmentProvider environment={environment}>
        {visits.map((visit) => (
          <Activity key={visit.id} mode={visit.isHidden ? 'hidden' : 'visible'}>
            <p id={visit.id}>
              <Boundary visit={visit}>
                <Suspense fallback="waiting">
                  <Page visit={visit} />
                </Suspense>
              </Boundary>
            </p>
          </Activity>
        ))}
      </RelayEnvironmentProvider>
    </Mode>
  );
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    if (!this.state.error) return this.props.children;
    this.props.visit.error = this.state.error;
    return 'error';
  }
}

/**
 * Notes a loop of renders, which would otherwise hang the test. React can loop on stock Relay too, so
 * the page is helped out of it, and the rest of the history can still be compared.
 */
function count(visit) {
  if (++visit.attempts < 500) return;
  visit.hasLooped = true;
  const wayOut = wayOutOfRetryLoop(visit.attempts, () => {});
  if (wayOut) throw wayOut;
  if (visit.attempts > 3000) throw new Error('Renders without end');
}

function Page({ visit }) {
  if (visit.isGlance) return <Glance visit={visit} />;
  if (visit.isPreview) return <Preview visit={visit} />;
  return visit.reference ? <PreloadedPage visit={visit} /> : <LazyPage visit={visit} />;
}

function Preview({ visit }) {
  count(visit);
  const data = useCachedQuery(visit.query, visit.variables);
  if (data) visit.renders.push(data);
}

function Glance({ visit }) {
  count(visit);
  const { found } = usePreview(visit.query, visit.variables);
  if (found) visit.renders.push({ found: { id: found.id } });
}

function LazyPage({ visit }) {
  count(visit);
  visit.isSuspended = true;
  const { query, variables, fetchPolicy } = visit;
  return usePage(visit, useLazyLoadQuery(query, variables, { fetchPolicy }));
}

function PreloadedPage({ visit }) {
  count(visit);
  visit.isSuspended = true;
  return usePage(visit, usePreloadedQuery(visit.query, visit.reference));
}

/** Each fragment gets a Suspense boundary of its own. */
function usePage(visit, data) {
  visit.isSuspended = false;
  visit.renders.push(data);
  useEffect(() => {
    visit.hasMounted = true;
  }, [visit]);
  return objectsIn(data).flatMap((owner) =>
    Object.keys(owner.__fragments ?? {}).map((name) => {
      const Part = name === 'Row_task' ? Row : Body;
      return (
        <Suspense key={`${owner.__id} ${name}`} fallback="waiting">
          <Part visit={visit} name={name} owner={owner} />
        </Suspense>
      );
    }),
  );
}

function Body({ visit, name, owner }) {
  count(visit);
  const data = useFragment(app.artifact(name), owner);
  visit.renders.push(name === 'Edges_found' ? { found: data } : { [name]: data });
}

function Row({ visit, name, owner }) {
  count(visit);
  const [data, refetch] = useRefetchableFragment(app.artifact(name), owner);
  visit.renders.push({ [name]: data });
  const id = data?.id;
  useEffect(() => {
    if (id) visit.rows.set(id, refetch);
    return () => visit.rows.delete(id);
  }, [visit, id, refetch]);
}
