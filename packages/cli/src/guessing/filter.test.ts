import { build } from '../../../../testing/doctor/project';

const NAMES = ['Literal', 'Other', 'Hidden'];
const field = (name) => `${name.toLowerCase()}s`;

test('a filter in a variable is active only where the source shows its key', () => {
  const query = (name) =>
    `graphql\`query ${name}Query($filter: Filter) { ${field(name)}(filter: $filter) { id } }\``;
  const project = build({
    'schema.graphql': `input Filter { id: ID done: Boolean }
      ${NAMES.map((name) => `type ${name} { id: ID! done: Boolean }`).join(' ')}
      type Query { ${NAMES.map((name) => `${field(name)}(filter: Filter): [${name}]`).join(' ')} }`,
    'src/pages.ts': `function Page({ id, filter }) {
      useLazyLoadQuery(${query('Literal')}, { filter: { id } });
      useLazyLoadQuery(${query('Other')}, { filter: { done: true } });
      useLazyLoadQuery(${query('Hidden')}, { filter });
    }`,
  });
  project.generate('init');
  const draft = project.read('lookups.graphql');
  expect(draft).toContain('\n  literals(filter: Filter @is(field: "{ id }"))');
  expect(draft).not.toContain('others');
  expect(draft).toMatch(/^# Check that a query passes `id`.*\n# extend type Query \{ hiddens\(/m);
});
