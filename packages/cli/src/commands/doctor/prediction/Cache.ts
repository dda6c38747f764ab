import type { Argument } from '../../../artifacts/ast.js';
import type { Operation } from '../../../artifacts/read.js';
import { Seen } from '../../../artifacts/Seen.js';
import type { Field, Site } from '../../../artifacts/Site.js';
import { append, memoize } from '../../../collections.js';
import type { PathStep } from '../../../model/model.js';
import { fieldNameOf, selectionPathOf } from '../keyPaths.js';
import type { App, Outline } from './App.js';
import type { Supply } from './sites.js';

/**
 * The operations that fetch something, by the form of the call whose result they fetch it for, or
 * by `undefined`. Two of each are enough to tell whether any but a given one does.
 */
class Fetchers {
  private readonly byForm = new Map<string | undefined, Operation[]>();

  add(operation: Operation, form?: string): void {
    const known = this.byForm.get(form) ?? [];
    if (known.length < 2 && !known.includes(operation)) append(this.byForm, form, operation);
  }

  hasAnyBut(query: Operation, forms: ReadonlySet<string | undefined>): boolean {
    for (const [form, operations] of this.byForm) {
      if (!forms.has(form) && operations.some((each) => each !== query)) return true;
    }
    return false;
  }
}

/** A field under one set of arguments. */
export interface Variant {
  readonly args: readonly Argument[];
  readonly storageKey: string | undefined;
  /** Present if it is a call of a lookup. */
  readonly form: string | undefined;
  readonly fetchers: Fetchers;
  /** By concrete type, what it can link to. */
  readonly targets: Map<string, CachedRecord>;
}

export class CachedRecord {
  private static count = 0;
  readonly id = CachedRecord.count++;
  /** By field name, and then by signature. */
  readonly fields = new Map<string, Map<string, Variant>>();

  constructor(readonly type: string) {}

  variantFor(
    field: Pick<Field, 'name' | 'signature' | 'args' | 'storageKey'>,
    form?: string,
  ): Variant {
    const { name, signature, args, storageKey } = field;
    const variants = this.fields.get(name) ?? new Map<string, Variant>();
    const variant = variants.get(signature) ?? {
      args,
      storageKey,
      form,
      fetchers: new Fetchers(),
      targets: new Map<string, CachedRecord>(),
    };
    this.fields.set(name, variants.set(signature, variant));
    return variant;
  }
}

/** The call that the fields of a record are fetched for. */
interface Owner {
  readonly form: string | undefined;
  /** Whether the call's record is still to come, as it is at a connection and its edges. */
  readonly isAbove: boolean;
}

/**
 * What Relay's store holds once some operations have run, if they all met the same records. One
 * record stands for all of a type that has an identity. Any other lives below its parent's field.
 */
export class Cache {
  readonly root: CachedRecord;
  /** By type: one record if the type has an identity, and otherwise one for each place. */
  readonly records = new Map<string, CachedRecord[]>();
  /** By `Type.__isAbstract`. */
  readonly membership = memoize<string, Fetchers>(() => new Fetchers());
  /** By type, the record of each site, which one that stands for many places keeps for them all. */
  private readonly writtenAt = memoize<Site, Map<string, CachedRecord>>(() => new Map());
  private readonly seen = new Seen<Site>();
  private readonly mended = new Map<Site, Supply[]>();

  /** `mended` are the places that count as fetching the key that they lack. */
  constructor(
    private readonly app: App,
    outlines: readonly Outline[],
    mended: readonly Supply[],
  ) {
    for (const supply of mended) append(this.mended, supply.site, supply);
    this.root = new CachedRecord(app.schema.roots.query);
    for (const { root: site } of outlines) {
      const record = site.operation.kind === 'query' ? this.root : new CachedRecord(site.type.name);
      this.write(site, record, { form: undefined, isAbove: false });
    }
  }

  private write(site: Site, record: CachedRecord, owner: Owner): void {
    if (!this.seen.add(site, `${record.id} ${owner.form} ${owner.isAbove}`)) return;
    const { operation } = site;
    for (const key of site.membershipsOf(record.type)) {
      this.membership(`${record.type}.${key}`).add(operation);
    }
    for (const { type, missing } of this.mended.get(site) ?? []) {
      if (type !== record.type) continue;
      for (const field of missing) this.writeKey(record, selectionPathOf(field), operation);
    }
    for (const field of site.fieldsOn(record.type)) {
      const call = this.app.calls.at(record.type, field);
      // A live list only shows what others have fetched.
      if (call?.lookup.all) continue;
      const variant = record.variantFor(field, call?.form);
      variant.fetchers.add(operation, call?.form ?? owner.form);
      if (field.site) {
        this.writeTargets(field.site, variant, call?.form ? { ...call, isAbove: true } : owner);
      }
    }
  }

  private writeTargets(site: Site, variant: Variant, owner: Owner): void {
    const written = this.writtenAt(site);
    for (const type of site.types) {
      const record = this.targetOf(variant, type, written.get(type));
      written.set(type, record);
      const form = owner.isAbove ? owner.form : undefined;
      this.write(site, record, this.app.hasIdentity(type) ? { form, isAbove: false } : owner);
    }
  }

  private writeKey(
    record: CachedRecord,
    [step, ...rest]: readonly PathStep[],
    by: Operation,
  ): void {
    if (typeof step !== 'string') {
      if (step?.includes(record.type)) this.writeKey(record, rest, by);
      return;
    }
    const { schema } = this.app;
    const name = fieldNameOf(step);
    const variant = record.variantFor({ name, signature: step, args: [], storageKey: step });
    variant.fetchers.add(by);
    const result = schema.type(record.type).fields.get(name)?.type;
    for (const type of result ? schema.possibleTypes(schema.type(result)) : []) {
      this.writeKey(this.targetOf(variant, type), rest, by);
    }
  }

  private targetOf({ targets }: Variant, type: string, fallback?: CachedRecord): CachedRecord {
    let record = this.app.hasIdentity(type)
      ? this.records.get(type)?.[0]
      : (targets.get(type) ?? fallback);
    if (!record) append(this.records, type, (record = new CachedRecord(type)));
    targets.set(type, record);
    return record;
  }
}
