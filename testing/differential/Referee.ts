import { foundIn, objectsIn } from './app';
import { Knowledge } from './Knowledge';

/** What a request fails with. */
export class Unavailable extends Error {}

/** For how long react-relay keeps the error of a page that it could not mount. */
const ERROR_LIFETIME = 5 * 60_000;

/**
 * Notes each fault on one client's screen. It judges stock Relay by the same rules as ours, so that
 * a fault which both have can be told from one that is ours alone.
 */
export class Referee {
  knowledge = new Knowledge();
  /** `{ kind, visit, detail, step }` */
  faults = [];
  /** How often each state of a page was seen. */
  counts = { record: 0, draft: 0, notFound: 0, waiting: 0, failure: 0, fieldError: 0 };
  /** The IDs of the visits that ended in their own query's failure, whether old or new. */
  failedVisits = new Set();
  step = 0;
  /** By label, what has happened to a query while some page or reference has held it. */
  #holds = new Map();
  /** By each visit that is open, the records that it may show and the requests that have failed. */
  #visits = new Map();
  /** By label, the time until which react-relay may throw a failed request's error again. */
  #keptErrors = new Map();
  #deleted = new Set();
  /** The IDs for which `node(id:)` may be cached. */
  #nodes = new Set();

  constructor(server, mutations) {
    this.server = server;
    this.mutations = mutations;
  }

  fault(kind, visit, detail = '') {
    this.faults.push({ kind, visit: visit?.id, detail, step: this.step });
  }

  hold({ label, key, variables }) {
    if (!this.#holds.has(label)) this.#holds.set(label, { gaps: new Set() });
    // Stock Relay does not wait for a field that failed below a link from the server.
    this.#holds.get(label).mayShowFieldError ||= this.knowledge.wasAnswered(key);
    this.#nodes.add(variables.id);
    this.allow();
  }

  /** A page that opens must be right at that time, unless it joins the same query on the screen. */
  open(visit) {
    const isTwin = ({ label, hasMounted, isHidden, error }) =>
      label === visit.label && hasMounted && !isHidden && !error;
    const twins = [...this.#visits].filter(([each]) => isTwin(each));
    const allowed = new Set(twins.flatMap(([, twin]) => [...twin.allowed]));
    const failed = new Set(visit.hasFailed ? [visit.label] : []);
    if (this.#keptErrors.get(visit.label) > Date.now()) failed.add(visit.label);
    this.#visits.set(visit, { allowed, failed });
    this.hold(visit);
  }

  close(visit) {
    this.#visits.delete(visit);
  }

  keepOnly(labels) {
    for (const label of this.#holds.keys()) if (!labels.includes(label)) this.#holds.delete(label);
  }

  /** An open page keeps its record, so it may show whatever was right at some time in its visit. */
  allow() {
    for (const { gaps } of this.#holds.values()) {
      for (const { gap } of this.mutations) gaps.add(gap);
    }
    for (const [{ key }, { allowed }] of this.#visits) {
      if (!key) continue;
      allowed.add(this.server.holder(key)?.id ?? null);
      for (const id of this.knowledge.candidates(key)) allowed.add(id);
      for (const { draft, key: next, id, deletes } of this.mutations) {
        if (draft && next === key) allowed.add(draft).add(null);
        if ((deletes || draft) && allowed.has(id)) allowed.add(null);
      }
      if ([...allowed].some((id) => this.#deleted.has(id))) allowed.add(null);
    }
  }

  sent({ label }) {
    const hold = this.#holds.get(label);
    if (hold) hold.hasAsked = true;
  }

  answered({ name, variables, server }, { data, errors }) {
    this.knowledge.hear(name, variables, data, server);
    this.#nodes.add(variables.id);
    if (errors) for (const hold of this.#holds.values()) hold.mayShowFieldError = true;
    this.allow();
  }

  failed({ label, isSentForHole }) {
    for (const [visit, { failed }] of this.#visits) {
      failed.add(label);
      // react-relay throws the error of a page's own request whenever its root next renders.
      visit.keepsError ||= (isSentForHole || !!visit.fetchPolicy) && visit.label === label;
    }
    if (this.#holds.has(label)) this.#keptErrors.set(label, Date.now() + ERROR_LIFETIME);
  }

  isUncontested(key) {
    const id = this.knowledge.uncontestedAnswer(key);
    return Boolean(id) && !this.#deleted.has(id);
  }

  deleted(id) {
    this.#deleted.add(id);
    this.knowledge.doubt(id);
  }

  /** Stock Relay sends a `refetch({})` unless it has the link for `node(id:)`. */
  refetched(visit, id, hasSent) {
    if (!hasSent && !this.#nodes.has(id)) this.fault('refetches nothing', visit, id);
    this.#nodes.add(id);
  }

  /** Judges all that a visit has rendered since the last call. */
  judge(visit, { isWaiting, isIdle }) {
    const hold = this.#holds.get(visit.label);
    for (const data of visit.renders.splice(0)) this.#judgeRender(visit, hold, data);
    if (visit.hasLooped) this.fault('renders without end', visit);
    if (visit.error && !visit.isOver) this.#judgeError(visit, hold, visit.error);
    visit.isOver = Boolean(visit.error);
    if (isWaiting) this.counts.waiting++;
    // An error is for those who wait for its request, and a page that shows whole no longer does.
    else if (!visit.isHidden && !visit.keepsError) this.#visits.get(visit).failed.clear();
    if (isWaiting && isIdle && !visit.isHidden) this.fault('waits for no request', visit);
    if (!visit.isPreview || visit.isHidden) return;
    // Unlike a page, a preview follows the store.
    this.#visits.get(visit).allowed.clear();
    this.allow();
  }

  #judgeRender(visit, hold, data) {
    const objects = objectsIn(data);
    const gaps = objects.flatMap((object) =>
      Object.keys(object).filter((name) => object[name] === undefined && !name.startsWith('__')),
    );
    if (gaps.length) {
      const isAssignee = objects.some(({ assignee }) => assignee && assignee.name === undefined);
      const isComment = data.Text_comment !== undefined;
      const field = isComment
        ? 'text'
        : isAssignee && gaps.every((gap) => gap === 'name') && 'name';
      this.#judgeGap(visit, hold, gaps.join(), field);
    } else hold.wasWhole = true;

    if (objects.some(({ assignee }) => assignee === null)) {
      if (visit.label.startsWith('Strict')) this.fault('swallows a field error', visit);
      else if (visit.key) this.#judgeFieldError(visit, hold);
    }

    const found = foundIn(data);
    if (found === undefined) return;
    this.counts[found ? (found.startsWith('draft') ? 'draft' : 'record') : 'notFound']++;
    if (!this.#visits.get(visit).allowed.has(found)) {
      this.fault(found ? 'shows a wrong record' : 'shows a wrong "not found"', visit, found ?? '');
    }
  }

  /** A gap that the app's own optimistic update leaves is no fault, once the page has asked. */
  #judgeGap(visit, hold, detail, field) {
    if (!field || !hold.gaps.has(field)) this.fault('renders undefined', visit, detail);
    else if (!hold.hasAsked && !hold.wasWhole) {
      this.fault('opens with a gap, and no request', visit, detail);
    }
  }

  #judgeFieldError(visit, hold) {
    this.counts.fieldError++;
    if (!hold.mayShowFieldError) this.fault("shows another query's field error", visit);
  }

  #judgeError(visit, hold, error) {
    const { message } = error;
    if (error instanceof Unavailable) {
      this.counts.failure++;
      this.#judgeFailure(visit, message);
    } else if (/Unexpected response payload/.test(message)) this.#judgeFieldError(visit, hold);
    else if (/Missing expected data/.test(message)) {
      this.#judgeGap(visit, hold, message, message.includes('assignee.name') && 'name');
    } else this.fault('throws', visit, message);
  }

  #judgeFailure(visit, label) {
    if (label.startsWith('Row')) return;
    if (label === visit.label) this.failedVisits.add(visit.id);
    if (label !== visit.label) this.fault("shows another request's failure", visit, label);
    else if (!this.#visits.get(visit).failed.has(label)) this.fault('shows an old failure', visit);
    else this.#keptErrors.set(label, Date.now() + ERROR_LIFETIME);
  }
}
