/** A project's artifacts, each beside the `graphql` tag that it was compiled from. */
import type { Project } from '../config/project.js';
import { readText } from '../files/read.js';
import { listFiles } from '../sources/files.js';
import { readTags, type Tag } from '../sources/tags.js';
import { mergeVariables, type Scope, type SetVariables } from './arguments.js';
import type { Argument, Reader, Selection } from './ast.js';
import { artifactName, evaluateArtifact } from './evaluate.js';
import { isTestFile } from './testFiles.js';
import { Components } from './usage/Components.js';
import { readUsage, type Load, type Usage } from './usage/read.js';

export interface Operation {
  readonly name: string;
  readonly kind: 'query' | 'mutation' | 'subscription';
  /**
   * `preview` is only ever read with `useCachedQuery`, `test` covers stories too, `refetch` covers
   * pagination, and `leftover` is an artifact whose tag is gone. Only an operation of the `app` says
   * what its users' caches will hold.
   */
  readonly role: 'app' | 'preview' | 'test' | 'refetch' | 'leftover';
  /** All that it fetches, with its fragments inlined. */
  readonly selections: readonly Selection[];
  readonly reader: Reader;
  /** The places in the source that send it, as far as they can be told. */
  readonly loads: readonly Load[];
  /** The variables that always have a value: required, or with a default. */
  readonly setVariables: SetVariables;
  /** What the variables stand for, where every place that sends it writes them out. */
  readonly literalVariables: Scope;
}

export interface Artifacts extends Omit<Usage, 'loads'> {
  readonly operations: readonly Operation[];
  readonly fragments: ReadonlyMap<string, Reader>;
  /** By artifact name, the selections that `@no_inline` and `@module` keep in files of their own. */
  readonly splits: ReadonlyMap<string, readonly Selection[]>;
  /** By name, each artifact's file, with the hash of the text that it was compiled from. */
  readonly files: ReadonlyMap<string, { readonly file: string; readonly hash?: string }>;
  /** Files that are named as artifacts, but are not whole. */
  readonly unreadable: readonly string[];
  /** By the name of an operation or a fragment. */
  readonly tags: ReadonlyMap<string, Tag>;
  /** The source files that are no tests or stories. */
  readonly appFiles: ReadonlySet<string>;
  readonly components: Components;
}

interface Request {
  readonly kind: 'Request';
  readonly fragment: Reader;
  readonly operation: Reader;
  readonly params: { readonly operationKind: Operation['kind']; readonly metadata?: object };
}

/** The others, such as those of `@inline`, `@updatable` and `@assignable`, are of no use here. */
type Node = Request | (Reader & { readonly kind: 'Fragment' | 'SplitOperation' });

/** Some of the compiler's files have only types, and no node. */
const PROMISES_NODE = /ConcreteRequest|ReaderFragment|\bnode = /;

export function readArtifacts(project: Project): Artifacts {
  const { sources, artifacts } = listFiles(project);
  const requests = new Map<string, Request>();
  const fragments = new Map<string, Reader>();
  const splits = new Map<string, readonly Selection[]>();
  const files = new Map<string, { file: string; hash?: string }>();
  const unreadable: string[] = [];
  for (const file of artifacts) {
    const name = artifactName(file);
    const { body } = readText(file);
    files.set(name, { file, hash: /\.hash = ["'](\w+)["']/.exec(body)?.[1] });
    // Checked only this far: what is inside comes from relay-compiler.
    const node = evaluateArtifact(body) as Node | undefined;
    if (node ? lacksPart(node) : PROMISES_NODE.test(body)) unreadable.push(file);
    else if (node?.kind === 'Request') requests.set(name, node);
    else if (node?.kind === 'Fragment') fragments.set(name, node);
    else if (node?.kind === 'SplitOperation') splits.set(name, node.selections);
  }

  const tags = new Map(
    readTags(sources).flatMap((tag) => tag.definitions.map(({ name }) => [name, tag] as const)),
  );
  const appFiles = sources.filter((file) => !isTestFile(project, file));
  const { loads, ...usage } = readUsage(requests.size ? appFiles : []);
  const generated = new Set(
    Array.from(fragments.values(), ({ metadata }) => metadata?.refetch?.operation),
  );
  const roleOf = (name: string, { params }: Request): Operation['role'] => {
    const tag = tags.get(name);
    if (generated.has(name)) return 'refetch';
    // With no tags at all, the artifacts are all that there is to go by.
    if (!tag) return tags.size ? 'leftover' : 'app';
    // relay-compiler adds this for `@relay_test_operation`.
    const isMarked = 'relayTestingSelectionTypeInfo' in (params.metadata ?? {});
    if (isMarked || isTestFile(project, tag.file)) return 'test';
    if (loads.get(name)?.every(({ isPreview }) => isPreview)) return 'preview';
    return loads.get(name)?.every(({ isRefetch }) => isRefetch) ? 'refetch' : 'app';
  };

  const operations = Array.from(requests, ([name, request]): Operation => {
    const { fragment: reader, operation, params } = request;
    const own = loads.get(name) ?? [];
    return {
      name,
      kind: params.operationKind,
      role: roleOf(name, request),
      selections: operation.selections,
      reader,
      loads: own,
      ...describeVariables(reader, tags.get(name)?.text ?? '', own),
    };
  });
  const source = { tags, appFiles: new Set(appFiles), components: new Components(tags) };
  return { operations, fragments, splits, files, unreadable, ...source, ...usage };
}

function lacksPart(node: Node): boolean {
  return node.kind === 'Request' && !(node.fragment && node.operation && node.params);
}

function describeVariables(
  { argumentDefinitions = [] }: Reader,
  text: string,
  loads: readonly Load[],
): Pick<Operation, 'setVariables' | 'literalVariables'> {
  // An artifact does not keep the types of its variables.
  const declarations = text.matchAll(/\$(\w+)\s*:\s*(?:\w+|\[[\w[\]!\s]+\])\s*!/g);
  const required = Array.from(declarations, ([, name = '']) => name);
  const defaulted = argumentDefinitions.filter(({ defaultValue }) => defaultValue != null);
  const setVariables = new Set([...required, ...defaulted.map(({ name }) => name)]);

  const passed = loads.map(({ variables }) => variables).filter((each) => each !== undefined);
  if (!loads.length || passed.length < loads.length) {
    return { setVariables, literalVariables: new Map() };
  }
  const leftOut = argumentDefinitions
    .filter(({ name }) => !required.includes(name))
    .map(({ name, defaultValue: value }): Argument => ({ kind: 'Literal', name, value }));
  const known = [...leftOut, ...mergeVariables(passed)];
  return { setVariables, literalVariables: new Map(known.map((each) => [each.name, each])) };
}

/** Whether the app's users run an operation, if only against the cache. */
export function isInUse({ role }: Operation): boolean {
  return role === 'app' || role === 'preview';
}
