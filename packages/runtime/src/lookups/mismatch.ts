import { warnOnce } from '../development.js';
import { readKeyField, type GetRecord } from '../indexes/keys.js';
import { meets, PARENT, type Call, type Condition } from './Call.js';

/** An argument that the record which the server gave for it does not have in its key. */
export interface Mismatch {
  /** A dotted path into the arguments. */
  readonly argument: string;
  /** The record's fields that do equal the argument. */
  readonly fields: readonly string[];
}

/** Gives `undefined` unless the record is known to differ from each of the call's keys. */
export function findMismatch(call: Call, id: string, get: GetRecord): Mismatch | undefined {
  const record = get(id);
  const differs = (condition: Condition): boolean => {
    const value = readKeyField(condition.field, record, get);
    return condition.path !== PARENT && value !== undefined && !meets(condition, value);
  };
  const differing = call.keys.map(({ conditions }) => conditions.find(differs));
  const [first] = differing;
  if (!record || !first || differing.includes(undefined)) return undefined;
  const asGiven = { ...first, value: first.given, isID: true };
  return {
    argument: first.path,
    fields: Object.keys(record).filter(
      (field) => !field.startsWith('__') && meets(asGiven, record[field]),
    ),
  };
}

/** For a record that the server gave for a call, although it does not match. */
export function warnIfKeyedByOtherField(call: Call, id: string, get: GetRecord): void {
  if (process.env.NODE_ENV !== 'production') {
    const { argument = '', fields = [] } = findMismatch(call, id, get) ?? {};
    const lookup = call.lookup.name;
    if (!fields.length) return;
    const [name, ...members] = argument.split('.');
    const selection = members.reduceRight(
      (inner, member) => `{ ${member}: ${inner} }`,
      fields.join(' | '),
    );
    warnOnce(
      'KEY_MISMATCH',
      `The server answered ${lookup} with a record whose \`${fields.join('` and `')}\` equals ` +
        `the argument \`${argument}\`, and whose declared key does not. Write ` +
        `@is(field: "${selection}") on \`${name}\`, after a \`|\` if it takes either.`,
      `${lookup} ${argument}`,
    );
  }
}
