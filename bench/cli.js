const fs = require('node:fs');
const path = require('node:path');
const { isTypeDefinitionNode, parse, print, visit } = require('graphql');
const { createProject, ROOT, summarize, time } = require('./common.js');

const ROUNDS = 9;
const CONFIG = JSON.stringify({ src: 'src', schema: 'schema.graphql', language: 'typescript' });

/** Copies of the schema under other type names, whose query fields all join the one root. */
function multiply(schema, copies) {
  const document = parse(schema, { noLocation: true });
  const own = new Set(
    document.definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value),
  );
  const copyOf = (i) => {
    const rename = (node) => ({
      ...node,
      name: { ...node.name, value: `${node.name.value}Copy${i}` },
    });
    const copy = visit(document, {
      leave(node) {
        if (node.kind === 'DirectiveDefinition' || node.kind === 'SchemaDefinition') return null;
        if (node.kind === 'ObjectTypeDefinition' && node.name.value === 'Query') {
          return { kind: 'ObjectTypeExtension', name: node.name, fields: node.fields.map(rename) };
        }
        const isType = node.kind === 'NamedType' || isTypeDefinitionNode(node);
        return isType && own.has(node.name.value) && node.name.value !== 'Query'
          ? rename(node)
          : undefined;
      },
    });
    return print(copy);
  };
  return [schema, ...Array.from({ length: copies - 1 }, (_, i) => copyOf(i + 1))].join('\n');
}

function measureSchema(name, schema, rounds) {
  const project = createProject(name, {
    'relay.config.json': CONFIG,
    'schema.graphql': schema,
    'src/query.ts':
      'graphql`query UserQuery($login: String!) { user(login: $login) { login name } }`;',
  });
  const file = (relative) => path.join(project.directory, relative);
  project.lookup('init', '--all');
  // Every lookup in the draft, also those that it leaves for a person to judge.
  fs.writeFileSync(
    file('lookups.graphql'),
    fs.readFileSync(file('lookups.graphql'), 'utf8').replace(/^# extend/gm, 'extend'),
  );

  const runs = Array.from({ length: rounds }, () => {
    for (const folder of ['src/__lookups__', 'src/__generated__', 'node_modules/.cache']) {
      fs.rmSync(file(folder), { recursive: true, force: true });
    }
    return {
      full: time(project.lookup),
      unchanged: time(project.lookup),
      compiler: time(project.compile),
    };
  });
  const against = (kind) => summarize(runs.map((run) => [run[kind], run.compiler]));
  return {
    bytes: Buffer.byteLength(schema),
    lookups: fs.readdirSync(file('src/__lookups__/handlers')).length,
    full: against('full'),
    unchanged: against('unchanged'),
  };
}

/** `init --all` builds the model too, for a schema in which every type is a `Node` with a lookup. */
function measureDraft(types, rounds) {
  const each = (line) => Array.from({ length: types }, (_, i) => line(i)).join('\n');
  const project = createProject(`nodes-${types}`, {
    'relay.config.json': CONFIG,
    'schema.graphql': `interface Node { id: ID! }
      ${each((i) => `type Thing${i} implements Node { id: ID! }`)}
      type Query { node(id: ID!): Node ${each((i) => `thing${i}(id: ID!): Thing${i}`)} }`,
    'src/query.ts': 'graphql`query ThingQuery { thing0(id: "0") { id } }`;',
  });
  const runs = Array.from({ length: rounds }, () => {
    for (const file of ['lookups.graphql', 'src/__generated__']) {
      fs.rmSync(path.join(project.directory, file), { recursive: true, force: true });
    }
    return [time(() => project.lookup('init', '--all')), time(project.compile)];
  });
  return { types, time: summarize(runs) };
}

/** A quick run takes one round, and leaves out the larger schemas. */
function measureCLI({ isQuick = false } = {}) {
  console.error('CLI');
  const schema = fs.readFileSync(
    path.join(ROOT, 'node_modules/@octokit/graphql-schema/schema.graphql'),
    'utf8',
  );
  return {
    gitHub: measureSchema('github', schema, isQuick ? 1 : ROUNDS),
    tenfold: isQuick ? undefined : measureSchema('tenfold', multiply(schema, 10), 3),
    drafts: (isQuick ? [1e4] : [1e4, 1e5]).map((types) => measureDraft(types, isQuick ? 1 : 3)),
  };
}

module.exports = { measureCLI };
