/** Components that show each page of the memos, and tell their visit what is on the screen. */
import { Activity, Component, Fragment, memo, StrictMode, Suspense, useLayoutEffect } from 'react';
import {
  RelayEnvironmentProvider,
  useFragment,
  useLazyLoadQuery,
  usePaginationFragment,
} from 'react-relay';
import { app, PAGES } from './app';

export function Screen({ environment, visits, isStrict }) {
  const Mode = isStrict ? StrictMode : Fragment;
  return (
    <Mode>
      <RelayEnvironmentProvider environment={environment}>
        {visits.map((visit) => (
          <Activity key={visit.id} mode={visit.isHidden ? 'hidden' : 'visible'}>
            <Place visit={visit} />
          </Activity>
        ))}
      </RelayEnvironmentProvider>
    </Mode>
  );
}

/** A render while it is hidden would retain its query again. */
const Place = memo(({ visit }) => (
  <Boundary visit={visit}>
    <Suspense>
      <Page visit={visit} />
    </Suspense>
  </Boundary>
));

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    this.props.visit.error = this.state.error;
    return this.state.error ? null : this.props.children;
  }
}

/** With a `fetchKey`, Relay checks each visit, although another page holds its query. */
function Page({ visit }) {
  const { page, done, id } = visit;
  const data = useLazyLoadQuery(app.artifact(`${page}Query`), { done }, { fetchKey: id });
  const Content = PAGES[page].isPaged ? Paged : PAGES[page].needs ? Live : Plain;
  return <Content visit={visit} data={data} />;
}

function useShown(visit, shown) {
  useLayoutEffect(() => {
    visit.shown = shown;
    return () => (visit.shown = undefined);
  });
}

const idsIn = ({ list, edges }) => (list ?? edges)?.map((item) => (item?.node ?? item)?.id);

function Plain({ visit, data: { viewer } }) {
  const holder = viewer?.memos ?? viewer ?? {};
  useShown(visit, { ids: idsIn(holder), count: holder.count ?? holder.totalCount });
}

function Paged({ visit, data: query }) {
  const fragment = app.artifact(`${visit.page}_query`);
  const { data, hasNext, loadNext } = usePaginationFragment(fragment, query);
  useShown(visit, { ids: idsIn(data.viewer?.memos ?? {}), hasNext, loadNext });
}

/** Like an app's own, a live list and its rows throw for anything that is absent. */
function Live({ visit, data: { list } }) {
  useShown(visit, { ids: list.map(({ id }) => id) });
  return list.map((memo) =>
    visit.page === 'Titles' ? <Title key={memo.id} memo={memo} /> : memo.notes.trim(),
  );
}

function Title({ memo }) {
  return useFragment(app.artifact('Title_memo'), memo).title.trim();
}
