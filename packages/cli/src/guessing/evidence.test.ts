/** What the app's own queries and source add to a guess. */
import fs from 'node:fs';
import path from 'node:path';
import { draftIn, generateIn } from '../../../../testing/declare';
import { compiled } from '../../../../testing/doctor/project';
import { tags } from '../../../../testing/project';
import { doctor } from '../../dist/commands/doctor/runner';

const SCHEMA = `
  type Room { internalID: ID! slug: String }
  type Query { rooms: [Room] featuredRoom: Room, """By slug or ID.""" room(id: ID!): Room }`;

const QUERIES =
  'query ListQuery { rooms { slug } } query PageQuery($id: ID!) { room(id: $id) { slug } }';
const SECOND_PLACE = tags('query HomeQuery { featuredRoom { slug } }');
const DECLARATION = 'room(id: ID! @is(field: "slug | internalID")): Room @lookup';

const appWith = (files) =>
  compiled({ 'schema.graphql': SCHEMA, 'src/pages.ts': tags(QUERIES), ...files });

test('a type with no id that is fetched at two places is in doubt, for init and doctor alike', async () => {
  const project = appWith({ 'src/home.ts': SECOND_PLACE });
  await generateIn(project);
  const { result } = await doctor({ cwd: project.directory });
  const { fix } = result.projects[0].findings.find(({ code }) => code === 'UNDECLARED_LOOKUP');
  const [, doubt, block] = /^# (.*)\n# (extend .* \})/m.exec(await draftIn(project));
  expect(doubt).toContain('Room has no `id`, so Relay keeps a copy for each place');
  expect(block).toContain(DECLARATION);
  const file = path.relative('.', project.path('lookups.graphql'));
  expect(fix).toBe(`${doubt} Then add to ${file}: ${block}`);
});

test.each([
  ['one place fetches it', {}],
  [
    'the app gives it a data ID',
    { 'src/home.ts': SECOND_PLACE, 'src/ids.ts': 'export const getDataID = (v) => v.internalID;' },
  ],
])('a type with no id is active where %s', async (_, files) => {
  expect(await draftIn(appWith(files))).toContain(`\n  ${DECLARATION}`);
});

test('a filter in a variable is active only where the source shows its key', async () => {
  const names = ['Literal', 'Other', 'Hidden'];
  const field = (name) => `${name.toLowerCase()}s`;
  const query = (name) =>
    `graphql\`query ${name}Query($filter: Filter) { ${field(name)}(filter: $filter) { id } }\``;
  const project = compiled({
    'schema.graphql': `input Filter { id: ID done: Boolean }
      ${names.map((name) => `type ${name} { id: ID! done: Boolean }`).join(' ')}
      type Query { ${names.map((name) => `${field(name)}(filter: Filter): [${name}]`).join(' ')} }`,
    'src/pages.ts': `function Page({ id, filter }) {
      useLazyLoadQuery(${query('Literal')}, { filter: { id } });
      useLazyLoadQuery(${query('Other')}, { filter: { done: true } });
      useLazyLoadQuery(${query('Hidden')}, { filter });
    }`,
  });
  const draft = await draftIn(project);
  expect(draft).toContain('\n  literals(filter: Filter @is(field: "{ id }"))');
  expect(draft).not.toContain('others');
  expect(draft).toMatch(/^# Check that a query passes `id`.*\n# extend type Query \{ hiddens\(/m);
});

test('drafts what the app calls, most used first, by what the app passes', async () => {
  const project = compiled({
    'schema.graphql': `
      interface Node { id: ID! }
      type Painter implements Node { id: ID! slug: String! internalID: ID! }
      type Series implements Node { id: ID! slug: String! internalID: ID! }
      type Fair implements Node { id: ID! slug: String! }
      input Text { eq: String }
      input FairFilter { id: Text slug: Text }
      type Query {
        fair(id: ID!): Fair
        fairs(filter: FairFilter): [Fair]
        painter(id: String!): Painter
        series(id: ID!): Series
      }`,
    'src/App.ts': tags(`
      query AppFirstQuery($slug: ID!) { series(id: $slug) { id } }
      query AppSecondQuery { series(id: "a") { id } painter(id: "b") { id } }
      query AppThirdQuery { fairs(filter: { id: { eq: "c" } }) { id } }`),
    'src/__tests__/Fair.test.ts': tags('query FairQuery { fair(id: "1") { id } }'),
  });
  expect(await draftIn(project)).toContain(`extend type Query {
  series(id: ID! @is(field: "slug | internalID")): Series @lookup # 2 queries
  fairs(filter: FairFilter @is(field: "{ id: { eq: id } }")): [Fair] @lookupFilter # 1 query
  painter(id: String! @is(field: "internalID")): Painter @lookup # 1 query
}`);
  fs.rmSync(project.path('lookups.graphql'));
  expect(await draftIn(project, { all: true })).toContain(
    '# 1 query\n  fair(id: ID!): Fair @lookup\n}',
  );
});
