/** Prints data as JavaScript. Whatever text the schema holds, it only ever ends up inside quotes. */
const WIDTH = 100;
const INDENT = '  ';

/** A name in scope, to print as it is. */
export class Reference {
  constructor(readonly code: string) {}
}

/** A call with one argument. */
export class Invocation {
  constructor(
    readonly callee: string,
    readonly argument: object,
  ) {}
}

export function quote(text: string): string {
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (found) => ESCAPES.get(found) ?? found);
  return `'${body}'`;
}

const ESCAPES = new Map([
  ['\\"', '"'],
  ["'", "\\'"],
  ['\u2028', '\\u2028'],
  ['\u2029', '\\u2029'],
]);

/** Members that are `undefined` are left out. `column` is where on its line the value starts. */
function printLiteral(value: unknown, column: number, indent = ''): string {
  const flat = printFlat(value);
  if (column + flat.length < WIDTH || !isContainer(value)) return flat;
  return value instanceof Invocation
    ? `${value.callee}(${printExpanded(value.argument, indent)})`
    : printExpanded(value, indent);
}

/** A list of names in scope. */
export function printNames(names: readonly string[], column: number): string {
  const references = names.map((name) => new Reference(name));
  return printLiteral(references, column);
}

/** With one member on each line. */
export function printExpanded(value: object, indent = ''): string {
  const inner = indent + INDENT;
  const lines = membersOf(value).map(
    ([label, member]) =>
      `${inner}${label}${printLiteral(member, inner.length + label.length, inner)},\n`,
  );
  return Array.isArray(value) ? `[\n${lines.join('')}${indent}]` : `{\n${lines.join('')}${indent}}`;
}

function printFlat(value: unknown): string {
  if (value instanceof Reference) return value.code;
  if (value instanceof Invocation) return `${value.callee}(${printFlat(value.argument)})`;
  if (!isContainer(value)) return typeof value === 'string' ? quote(value) : String(value);
  if (Array.isArray(value)) return `[${value.map(printFlat).join(', ')}]`;
  const members = membersOf(value).map(([label, member]) => label + printFlat(member));
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Reference);
}

function membersOf(value: object): [label: string, member: unknown][] {
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([name, member]) => [Array.isArray(value) ? '' : `${propertyName(name)}: `, member]);
}

function propertyName(name: string): string {
  // Written plainly, it would set the object's prototype.
  if (name === '__proto__') return `[${quote(name)}]`;
  return /^[A-Za-z_]\w*$/.test(name) ? name : quote(name);
}
