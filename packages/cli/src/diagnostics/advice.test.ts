import { declare } from '../../../../testing/declare';

const SCHEMA = `
  type User { id: ID! login: String }
  type Query { user(handle: String!): User, member(login: String!): User }`;

async function diagnosticOf(field) {
  const { diagnostics } = await declare(SCHEMA, `extend type Query { ${field} }`);
  return diagnostics[0];
}

test('a live list in lookups.graphql is sent to the schema extensions', async () => {
  expect((await diagnosticOf('cached: [User!] @lookupAll')).fix).toContain('`schemaExtensions`');
});

test("an argument that matches no field is shown @is with one of the result's own", async () => {
  const { fix } = await diagnosticOf('user(handle: String!): User @lookup');
  expect(fix).toContain('@is(field: "login")');
});

test('no line is given in a file that does not exist', async () => {
  const { message, related } = await diagnosticOf(
    'member(login: String! @lookupCompare(by: "./keys.ts#bare")): User @lookup',
  );
  expect([message, related]).toEqual([expect.stringContaining('There is no file'), undefined]);
});
