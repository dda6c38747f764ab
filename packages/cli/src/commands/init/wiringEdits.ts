/** The edits that give one environment the indexed store and the handlers, and connect it. */
import { Node, SyntaxKind } from 'ts-morph';
import {
  appendMembers,
  endWithComment,
  insert,
  leadOf,
  newlineOf,
  removeMember,
  replace,
  startsLine,
  type Edit,
} from '../../editing/edits.js';
import { RUNTIME, type EnvironmentSite, type StoreSite } from '../../editing/environments.js';
import { exportOf, findImports, type Import } from '../../editing/imports.js';
import { classOf, isReassignable, originsOf, propertyOf } from '../../editing/values.js';
import { upperFirst } from '../../model/names.js';
import { NewImports } from './NewImports.js';

/** What an environment passes on to the store that it makes when it is given none. */
const STORE_OPTIONS = ['getDataID', 'operationLoader', 'log', 'shouldProcessClientComponents'];

/** The file's expression for each thing that the edits use. Asking for one imports it. */
interface References {
  readonly runtime: (name: 'IndexedStore' | 'withIndexes' | 'connectEnvironment') => string;
  readonly recordSource: () => string;
  readonly indexes: () => string;
  readonly handlers: () => string;
}

/** Its message is the reason to leave the file as it is. */
export class Declined extends Error {}

/** With a `project`, the imports are named after it. */
export function planEdits(
  site: EnvironmentSite,
  generated: string,
  project: string | undefined,
): Edit[] {
  const file = site.call.getSourceFile();
  const imports = new NewImports(file);
  const prefix = project?.replace(/^[^a-z]+|\W/gi, '');
  const fromGenerated = (name: string, noun: string): string =>
    imports.use(
      site.indexesFrom[0] ?? generated,
      name,
      prefix ? [prefix + upperFirst(noun)] : [name, `lookup${upperFirst(noun)}`],
    );
  const references: References = {
    runtime: (name) => imports.use(RUNTIME, name),
    recordSource: () => imports.use('relay-runtime', 'RecordSource'),
    indexes: () => member('indexes', fromGenerated('indexes', 'indexes')),
    handlers: () => fromGenerated('missingFieldHandlers', 'handlers'),
  };

  const existing = findImports(file);
  const unused = findUnusedStore(existing, site.stores ?? []);
  const edits = [
    ...(site.isConnected ? [] : connect(site, references)),
    ...(site.wiring === 'wired' ? [] : addLookups(site, references)),
    ...(unused ? removeMember(unused) : []),
  ];
  const model = existing.find(
    ({ statement, specifier }) =>
      statement !== unused && /relay-(runtime|offline)/.test(specifier.getLiteralText()),
  );
  return model ? [...edits, ...imports.toEdits(model)] : edits;
}

function connect({ call }: EnvironmentSite, references: References): Edit[] {
  const name = references.runtime('connectEnvironment');
  if (Node.isNewExpression(call)) {
    return [insert(call.getStart(), `${name}(`), insert(call.getEnd(), ')')];
  }
  const statement = call.getParentIfKind(SyntaxKind.ExpressionStatement);
  if (!statement || !Node.isBlock(statement.getParent())) {
    throw new Declined('its `super(…)` is not a statement of its own');
  }
  const end = statement.getText().endsWith(';') ? ';' : '';
  if (!startsLine(statement)) {
    return [insert(statement.getEnd(), `${end ? '' : ';'} ${name}(this)${end}`)];
  }
  const lead = newlineOf(call) + leadOf(statement);
  return [insert(endWithComment(statement), `${lead}${name}(this)${end}`)];
}

function addLookups(site: EnvironmentSite, references: References): Edit[] {
  const { options, stores } = site;
  if (!options) {
    throw new Declined("the environment's options are not all written in the call");
  }
  if (!stores) throw new Declined("the environment's store is not made by a `new` in it");
  const edits = stores.flatMap((store) => editStore(store, references));
  const added = stores.length ? [] : [newStore(site, references)];
  const theirs = propertyOf(options, 'missingFieldHandlers');
  if (theirs) edits.push(...extendHandlers(theirs, references.handlers()));
  else added.push(member('missingFieldHandlers', references.handlers()));
  return added.length
    ? [...edits, ...appendMembers(options, options.getProperties(), added)]
    : edits;
}

function editStore({ call, kind }: StoreSite, references: References): Edit[] {
  if (kind === 'indexed') return [];
  const callee = call.getExpression();
  const [source, options] = call.getArguments();
  if (
    !source ||
    call.getArguments().some((argument) => Node.isSpreadElement(argument)) ||
    !takesStoreArguments(callee)
  ) {
    throw new Declined(`the arguments of \`new ${callee.getText()}(…)\` are not plain to see`);
  }
  const rename = replace(
    callee,
    kind === 'relay'
      ? references.runtime('IndexedStore')
      : `(${references.runtime('withIndexes')}(${callee.getText()}))`,
  );
  const indexes = references.indexes();
  if (!options) return [rename, insert(source.getEnd(), `, { ${indexes} }`)];
  if (isNothing(options)) return [rename, replace(options, `{ ${indexes} }`)];
  if (Node.isObjectLiteralExpression(options)) {
    return [rename, ...appendMembers(options, options.getProperties(), [indexes])];
  }
  const theirs = holdsNothing(options) ? `(${options.getText()} ?? {})` : options.getText();
  return [rename, replace(options, `{ ...${theirs}, ${indexes} }`)];
}

/** A subclass's own constructor may take other things than a source and options. */
function takesStoreArguments(callee: Node): boolean {
  const [source, options] = classOf(callee)?.getConstructors()[0]?.getParameters() ?? [];
  return (
    (!source || source.isRestParameter() || /source|records/i.test(source.getName())) &&
    (!options || options.isRestParameter() || /^\{|opt|config/i.test(options.getName()))
  );
}

/** The options of an environment with no store that a store of its own has to be given too. */
export function inheritedOptions({ options }: EnvironmentSite): string[] {
  if (!options || propertyOf(options, 'store')) return [];
  return STORE_OPTIONS.filter((name) => propertyOf(options, name));
}

function newStore(site: EnvironmentSite, references: References): string {
  const [inherited] = inheritedOptions(site);
  if (inherited) {
    throw new Declined(`it has no \`store\`, and a new one would need \`${inherited}\` too`);
  }
  const source = `new ${references.recordSource()}()`;
  return `store: new ${references.runtime('IndexedStore')}(${source}, { ${references.indexes()} })`;
}

/** Adds our handlers after the user's own. */
function extendHandlers(theirs: Node, ours: string): Edit[] {
  if (!Node.isExpression(theirs)) {
    throw new Declined('`missingFieldHandlers` is not a plain property');
  }
  if (mentions(theirs, ours)) return [];
  if (Node.isArrayLiteralExpression(theirs)) {
    return appendMembers(theirs, theirs.getElements(), [`...${ours}`]);
  }
  const property = theirs.getParentOrThrow();
  if (isNothing(theirs)) return [replace(property, member('missingFieldHandlers', ours))];
  const label = Node.isShorthandPropertyAssignment(property) ? 'missingFieldHandlers: ' : '';
  return [replace(theirs, `${label}[...${spreadable(theirs)}, ...${ours}]`)];
}

function mentions(node: Node, text: string): boolean {
  return [node, ...node.getDescendants()].some((each) => each.getText() === text);
}

/** Relay takes null for the handlers, and a spread does not. TypeScript refuses a needless `??`. */
function spreadable(value: Node): string {
  const operand = Node.isLeftHandSideExpression(value) ? value.getText() : `(${value.getText()})`;
  return isKnownList(value) ? operand : `(${operand} ?? [])`;
}

function isKnownList(value: Node): boolean {
  if (isReassignable(value)) return false;
  const imports = findImports(value.getSourceFile());
  return originsOf(value).every((each) =>
    Node.isBinaryExpression(each) && ['??', '||'].includes(each.getOperatorToken().getText())
      ? Node.isArrayLiteralExpression(each.getRight())
      : Node.isArrayLiteralExpression(each) || exportOf(imports, each),
  );
}

/** Whether it is written as `null` or `undefined`, which TypeScript refuses to spread. */
function isNothing(value: Node): boolean {
  const origins = Node.isIdentifier(value) ? [value] : originsOf(value);
  return origins.every((each) => ['null', 'undefined', 'void 0'].includes(each.getText()));
}

/** Likewise for a variable, whose type TypeScript narrows to the value that it was last given. */
function holdsNothing(value: Node): boolean {
  return Node.isIdentifier(value) && originsOf(value).some(isNothing);
}

/** What imports Relay's `Store`, if the edits replace its every use: a name, or a whole statement. */
function findUnusedStore(
  imports: readonly Import[],
  stores: readonly StoreSite[],
): Node | undefined {
  const replaced: Node[] = stores.flatMap(({ call, kind }) =>
    kind === 'relay' ? call.getExpression() : [],
  );
  for (const { statement, named, namespaces } of imports) {
    const store = named.find(({ local }) => local === replaced[0]?.getText());
    if (!store) continue;
    const isStillUsed = statement
      .getSourceFile()
      .getDescendantsOfKind(SyntaxKind.Identifier)
      .some(
        (node) =>
          node.getText() === store.local &&
          node.getParent() !== store.node &&
          !replaced.includes(node),
      );
    if (isStillUsed) return undefined;
    const isAlone =
      named.length + namespaces.length === 1 &&
      statement.getDescendantsOfKind(SyntaxKind.VariableDeclaration).length < 2;
    return isAlone ? statement : store.node;
  }
  return undefined;
}

function member(name: string, value: string): string {
  return name === value ? name : `${name}: ${value}`;
}
