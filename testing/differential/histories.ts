/** A history is a list of modes and steps, as text. `Session` and `MUTATIONS` say what steps do. */
import { hash } from 'node:crypto';

export const MODES = [
  /** React's strict mode. */
  'strict',
  /** Every request is answered before the next step. */
  'fast',
  /** A response has the data of the time when its request was sent. */
  'late',
  /** The environment has a scheduler. */
  'scheduled',
  /** The release buffer is small, and garbage is collected only at the step `collect`. */
  'forgetful',
  /** Queries expire after a minute. */
  'expiring',
  /** React runs on its own scheduler, and not under `act`. */
  'real',
  /** `shouldAnswer` refuses every query. */
  'refusing',
];

const TASK_PAGES = ['Name', 'Title', 'Notes', 'Parts', 'Parts', 'Strict', 'Both', 'Thread'];
const FILTER_PAGES = ['Edges', 'Nodes', 'Paged', 'Deferred'];

/** Each history keeps to a few pages, keys and kinds of step, so that they meet often. */
export function randomHistory(seed) {
  let draws = 0;
  const draw = () => hash('sha1', `${seed} ${draws++}`, 'buffer').readUInt32LE() / 2 ** 32;
  const chance = (odds) => draw() < odds;
  const one = (...items) => items[Math.floor(draw() * items.length)];
  const few = (count, items) => Array.from({ length: count }, () => one(...items));

  const isCards = chance(0.2);
  const names = few(2, ['a', 'a', 'b', 'c']);
  const places = few(2, ['A#1', 'A#2', 'B#1', 'B#2', 'A#3']);
  const pages = few(3, chance(0.3) ? [...FILTER_PAGES, 'Title'] : [...TASK_PAGES, 'Node']);
  const task = () => one('t1', 't1', 't2', 't3');
  const place = () => one(0, 1, 2);
  const when = () => one('now', 'pending', 'pending', 'elsewhere');
  const which = () => one('all', 'first', 'last');
  const list = () =>
    isCards
      ? `${one('Cards', 'Search')} ${one('A', 'B')}`
      : one('List', 'Names', pages.includes('Thread') ? 'Threads' : 'List');
  const lookup = () => {
    if (isCards) return `${one('Card', 'Text')} ${one(...places)}`;
    const page = one(...pages);
    return `${page} ${page === 'Node' ? task() : one(...names)}`;
  };

  const wait = () => `wait ${one(2, 120, 3600)}`;
  const rename = () => `rename ${when()} ${task()} ${one(...names, 'z')}`;
  const move = () => `move ${when()} card${one(1, 2, 3)} ${one(...places, 'B#3')}`;
  let comments = 0;

  const comment = () => `comment ${when()} ${task()} m${++comments}`;
  const settle = () => `${one('confirm', 'confirm', 'refuse')} ${one('first', 'last')}`;
  const tour = () => `${one('', 'release & ')}tour ${one('Cards', 'Title', 'Title')}`;
  // Relay's own handler throws once a connection has been published over an older one.
  const publish = (query) => `publish ${query.replace(/List/, 'Names').replace(/Paged/, 'Edges')}`;

  // These are stories of several steps, which single steps would seldom make by chance.

  /** A page is left before its response, and is opened again later. */
  const revisit = () => {
    const [at, page] = [place(), lookup()];
    const meanwhile = few(2, [wait, tour, isCards ? move : rename]).map((make) => make());
    const end = one('respond', 'respond', 'fail');
    return [`open ${at} ${page}`, `close ${at}`, end, ...meanwhile, `open ${at} ${page}`].join(';');
  };
  /** A name passes to a new task elsewhere, and one query brings the news. */
  const handOver = () => {
    const query = `${one(...pages.filter((page) => page !== 'Node'), 'Title')} ${names[0]}`;
    const news = one(publish(query), `fetch ${query};respond`);
    return `rename elsewhere ${task()} z;create elsewhere t4 ${names[0]};${news}`;
  };
  /** The server answers a page, something changes, and the app opens it after a restart. */
  const reopen = () => {
    const page = lookup();
    const change = isCards ? move() : one(`unlist now ${task()}`, rename());
    return `fetch ${page};respond;${change};restart;open ${place()} ${page}`;
  };
  /** The user writes comments, while the app refreshes the page in the background. */
  const discuss = () => {
    const at = place();
    const refresh = () => `refresh ${at};${one('fail', 'respond')}`;
    const steps = few(5, [comment, comment, settle, refresh]).map((make) => make());
    return [`open ${at} ${one('Threads', `Thread ${names[0]}`)}`, 'respond', ...steps].join(';');
  };
  const loadAndDispose = () => {
    const [at, page] = [place(), lookup()];
    return `preload ${page};open ${at} ${page};dispose ${at}`;
  };

  const always = [
    [6, () => `open ${place()} ${lookup()}`],
    [3, () => `respond ${which()}`],
    [1, () => 'drain'],
    [1, () => `close ${place()}`],
    [1, settle],
    [isCards ? 4 : 1, () => `fetch ${list()}`],
  ];
  const ofTasks = [
    [2, () => `create ${when()} ${one('t3', 't4')} ${one(...names)}`],
    [3, rename],
    [pages.includes('Thread') ? 5 : 0, comment],
    [pages.includes('Thread') ? 3 : 0, discuss],
    [1, handOver],
    [1, () => `assign ${when()} ${task()} ${one('u2', 'u3')}`],
    [1, () => `unlist ${when()} ${task()}`],
    [1, () => `delete ${when()} ${task()}`],
    [1, () => `touch ${one('now', 'pending')} t1 ${one('task', 'all', 'tasks', 'search')}`],
    [2, () => `respond ${which()} ${one('assignee', 'assignee', 'task')}`],
    [1, () => `refetch ${place()}`],
  ];
  const optional = [
    [2, () => one(`fail ${which()}`, 'outage')],
    [1, () => `open ${place()} ${list()}`],
    [1, () => `open ${place()} ${lookup()} ${one('store-and-network', 'network-only')}`],
    [2, () => `preload ${lookup()}`],
    [2, () => one(`fetch ${lookup()}`, `prefetch ${lookup()}`, `refresh ${place()}`)],
    [2, () => `toggle ${place()}`],
    [2, () => one('collect', 'release & collect', tour())],
    [1, () => `invalidate ${one('store', isCards ? 'card1' : task())}`],
    [1, () => one(wait(), `close 0 & close 1 & close 2;${wait()}`)],
    [3, revisit],
    [1, loadAndDispose],
    [2, () => publish(one(lookup(), lookup(), list()))],
    [2, () => one('restart', reopen())],
    [3, () => `${one('peek', 'glance')} ${place()} ${lookup()}`],
  ];
  const kinds = [
    ...always,
    ...(isCards ? [[4, move]] : ofTasks.filter(() => chance(0.5))),
    ...optional.filter(() => chance(0.4)),
  ].flatMap(([weight, make]) => Array(weight).fill(make));

  const step = () => {
    const [first, second] = [one(...kinds)(), one(...kinds)()];
    const canJoin = !/drain|outage|wait|restart|;/.test(first + second);
    return canJoin && chance(0.15) ? `${first} & ${second}` : first;
  };
  const start = chance(0.9)
    ? [`fetch ${list()}`, one('respond', 'respond', 'respond all assignee')]
    : [];
  const modes = MODES.filter((mode) => chance(mode === 'strict' ? 0.5 : 0.25));
  return parseHistory([...modes, ...start, ...Array.from({ length: 20 }, step)].join(';'));
}

export const parseHistory = (text) => text.split(';').map((step) => step.trim());
