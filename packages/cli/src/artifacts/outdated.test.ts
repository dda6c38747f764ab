import { compiled, examine, findings } from '../../../../testing/doctor/project';
import { tags } from '../../../../testing/project';

const SCHEMA = `
  type Task { id: ID! name: String }
  input Filter { names: [String] not: Filter }
  type Query { task(name: String!): Task @lookup tasks(filter: Filter, names: [String]): [Task] }`;

const LONG = `"${'a'.repeat(45)}", "${'b'.repeat(45)}"`;
const operations = (field) => `
  query ObjectQuery { tasks(filter: { names: ["{ a }"], not: { names: [] } }) { ${field} } }
  query EmptyObjectQuery { tasks(filter: {}) { ${field} } }
  query LongListQuery { tasks(names: [${LONG}]) { ${field} } }
  query LongObjectQuery { tasks(filter: { names: [${LONG}] }) { ${field} } }
  query LongDefaultQuery($a: Filter = { names: [${LONG}] }, $b: [String]) {
    tasks(filter: $a, names: $b) { ${field} }
  }`;

test('an artifact with lists and objects in its arguments is outdated only by a change', () => {
  const project = compiled({ 'schema.graphql': SCHEMA, 'src/app.ts': tags(operations('name')) });
  const outdated = () =>
    findings(examine(project), 'OUTDATED_ARTIFACTS').flatMap(({ places }) => places);
  expect(outdated()).toEqual([]);

  project.write({ 'src/app.ts': tags(operations('id')) });
  expect(outdated()).toHaveLength(5);
});
