/** The hand-written handlers that relay-lookup is compared with, on a stock store. */
const { idOf, nameOf } = require('./records.js');

/** The only task with a name, among some records. */
function scan(source, ids, name) {
  const found = [];
  for (const id of ids) {
    const record = source.get(id);
    if (record?.__typename === 'Task' && record.name === name) found.push(id);
  }
  return found.length === 1 ? found[0] : undefined;
}

/** Each gives a function from a lookup's arguments to a data ID. */
const FINDERS = {
  /** Computes the data ID, which no index can beat. */
  limit: () => (args) => args.id ?? idOf(args.name ?? nameOf(args.number)),
  storeScan: (source) => (args) => scan(source, source.getRecordIDs(), args.name),
  typeScan(source) {
    const ids = source.getRecordIDs().filter((id) => source.get(id).__typename === 'Task');
    return (args) => scan(source, ids, args.name);
  },
};

function createStockHandlers(contender, source) {
  const find = FINDERS[contender](source);
  const isLookup = (field) => field.args && field.name !== 'pick';
  const handle = (field, parent, args) => (isLookup(field) ? find(args) : undefined);
  return [{ kind: 'linked', handle }];
}

module.exports = { createStockHandlers, scan };
