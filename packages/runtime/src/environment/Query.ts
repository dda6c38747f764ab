import type { IEnvironment, OperationDescriptor, RequestDescriptor, Snapshot } from 'relay-runtime';
import { requestInFlight, responseEpochOf, throwingSnapshot } from '../relay-internals.js';
import { isEndless } from '../store/operations.js';
import type { StoreState } from '../store/state.js';
import { answerTo } from './answers.js';
import { Inspection, type ReadLink } from './Inspection.js';
import { RequestLimit } from './RequestLimit.js';
import { operationOf, send } from './requests.js';

/** A page's query, which it inspects in the store and sends through its own environment. */
export class Query {
  readonly operation: OperationDescriptor;
  private latest: Inspection | undefined;
  /** Our request for a query that polls or is live. Relay's hooks cannot see it. */
  private unseenRequest: Promise<void> | undefined;

  constructor(
    private readonly state: StoreState,
    readonly environment: IEnvironment,
    owner: RequestDescriptor,
  ) {
    this.operation = operationOf(owner);
  }

  /** Whether a response is on its way. The next one of a query that polls may be far off. */
  get isInFlight(): boolean {
    const { environment, operation, state } = this;
    if (this.unseenRequest) return true;
    if (isEndless(operation) && responseEpochOf(state.store, operation)) return false;
    return !!requestInFlight(environment, operation);
  }

  /** The query as its last response left it. What that lacked, no request will bring. */
  get answer(): Inspection | undefined {
    return answerTo(this.state, this);
  }

  /** The links that the query reads, and that its own response did not give. */
  get foreignLinks(): ReadLink[] {
    const { answer } = this;
    return this.inspect().links.filter((link) => link.isFromCache || !answer?.stillHas(link));
  }

  inspect(): Inspection {
    const { state, operation } = this;
    if (this.latest?.revision !== state.revision) this.latest = new Inspection(state, operation);
    return this.latest;
  }

  /** Sends the query, unless it is in flight or may not be sent now. */
  send(): void {
    const { environment, operation, state } = this;
    if (this.isInFlight) return;
    if (!state.extension(RequestLimit).allows(operation.request.identifier)) return;
    // The page hears of its end, good or bad, as it does for any request.
    const request = send(environment, operation).catch(() => undefined);
    if (!isEndless(operation)) return;
    this.unseenRequest = request.then(() => (this.unseenRequest = undefined));
  }

  /** Gives a snapshot that suspends its component, if a request is in flight or will be. */
  suspend(snapshot: Snapshot): Snapshot | undefined {
    if (this.unseenRequest) return throwingSnapshot(snapshot, this.unseenRequest);
    // A hook suspends by itself on missing data, while its query is in flight.
    if (this.isInFlight) return { ...snapshot, isMissingData: true };
    const { isNotifying } = this.state.extension(RequestLimit);
    return isNotifying ? throwingSnapshot(snapshot, Promise.resolve()) : undefined;
  }
}
