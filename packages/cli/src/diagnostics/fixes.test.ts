/** A fix line is a promise: doing what it says ends the error. */
import { declare } from '../../../../testing/declare';

const SCHEMA = `
  enum Kind { A B }
  input Pair { code: String! kind: Kind }
  input One @oneOf { code: String slug: String }
  input Text { eq: String like: String }
  input Where { slug: Text }
  type Club { name: String members: [User] member(slug: String!): User }
  type Book { isbn: String } type Film { imdb: String } union Item = Book | Film
  type User {
    slug: String code: String row: Int tags: [String] size(unit: Kind!): Int
    home: Club clubs: [Club] item: Item
  }
  type Page { entries: [User] total: Int }
  type Query {
    clubs: [Club]
    user(slug: String!, kind: Kind, note: String): User
    byHandle(handle: String!): User
    byRow(row: String!): User
    byTag(tags: String!): User
    byNames(names: [String!]!): User
    byPair(pair: Pair!): User
    byOne(one: One!): User
    byIsbn(isbn: String!): Item
    byNumber(row: Int!): User
    slugOf(slug: String!): String
    users(slugs: [String!]!, codes: [String!]): [User]
    search(where: Where, kind: Kind = A, first: Int): [User]
    page(where: Where): Page
  }
  type Mutation { rename(slug: String!): User }`;

const FILES = { 'src/keys.ts': 'export const rowID = Number;' };
const FUNCTION = '@lookupCompare(by: "./src/keys.ts#rowID")';
const WHERE = 'where: Where @is(field: "{ slug: { eq: slug } }")';

const query = (field) => `extend type Query { ${field} }`;
const user = (args, more = '') => query(`user(${args}): User @lookup ${more}`);
const is = (field, arg, map) => query(`${field}(${arg} @is(field: "${map}")): User @lookup`);
const handle = (map) => is('byHandle', 'handle: String!', map);
const names = (map) => is('byNames', 'names: [String!]!', map);
const pair = (map) => is('byPair', 'pair: Pair!', map);
const search = (args) => query(`search(${args}): [User] @lookupFilter`);
const page = (args) => query(`page(${WHERE}): Page @lookupFilter${args}`);
const scope = (directive) =>
  `extend type Club { member(slug: String!): User @lookup ${directive} }`;
const index = (args) => `extend type User @lookupIndex(${args})`;

/** In each declaration, `«wrong|right»` marks what the fix line has a user change. */
test.each([
  ['Write a path', handle('«slug.|slug»')],
  ['constant values', is('byNumber', 'row: Int!', 'size(unit: «$a|A»)')],
  ['Did you mean `slug`?', handle('«slog|slug»')],
  ['End the path at `slug`', handle('slug«.text|»')],
  ['`home.name`', handle('«home|home.name»')],
  ['not a list', handle('«clubs.name|home.name»')],
  ['not a list', handle('«clubs|slug»')],
  ['`clubs[name]`', names('«clubs|clubs[name]»')],
  ['`clubs[name]`', names('«clubs.name|clubs[name]»')],
  ['one pair of brackets', names('clubs«[[name]]|[name]»')],
  ['a field of the same type', names('«slug|tags»')],
  ['`item<Book>.isbn`', handle('«item.isbn|item<Book>.isbn»')],
  ['Did you mean `Book`?', handle('item<«Boo|Book»>.isbn')],
  ['`<Book>.isbn`', query('byIsbn(isbn: String!«| @is(field: "<Book>.isbn")»): Item @lookup')],
  ['`size(unit: …)`', is('byNumber', 'row: Int!', 'size«|(unit: A)»')],
  ['a value of its type', is('byNumber', 'row: Int!', 'size(unit: «1|A»)')],
  ['Remove it', is('byNumber', 'row: Int!', 'size(unit: A«, scale: 1|»)')],
  ['Remove the braces', handle('«{ slug }|slug»')],
  ['in braces', pair('«code|{ code }»')],
  ['Add `code`', pair('{ «kind: slug|kind: slug, code» }')],
  ['`inputField: path`', pair('{ «slug|code: slug» }')],
  ['Remove one', pair('{ code«, code|» }')],
  ['`{ a } | { b }`', is('byOne', 'one: One!', '{ code«,| } | {» slug }')],
  ['@is(field: "slug")', query('byHandle(handle: String!«| @is(field: "slug")»): User @lookup')],
  ['restate the field without it', user('slug: String!«, note: String|»')],
  [FUNCTION, query(`byRow(row: String!«| ${FUNCTION}»): User @lookup`)],
  [
    FUNCTION,
    query(`byRow(row: String! «@lookupCompare(by: "ignoreCase")|${FUNCTION}»): User @lookup`),
  ],
  [
    '@is(field: "slug")',
    query(`byTag(tags: String! ${FUNCTION}«| @is(field: "slug")»): User @lookup`),
  ],
  [
    'Did you mean `ignoreCase`?',
    user('slug: String! @lookupCompare(by: "«ignorecase|ignoreCase»")'),
  ],
  ['with the extension', user('slug: String! @lookupCompare(by: "./src/keys.«js|ts»#rowID")')],
  ['correct the name', user('slug: String! @lookupCompare(by: "./src/keys.ts#«row|rowID»")')],
  [
    'Remove @lookupCompare',
    query('byNumber(row: Int!« @lookupCompare(by: "ignoreCase")|»): User @lookup'),
  ],
  ['Did you mean `A`?', user('slug: String!, kind: Kind @lookupWhen(equals: "«a|A»")')],
  ['"\\"a\\""', user('slug: String!, note: String @lookupWhen(equals: "«a|\\"a\\"»")')],
  ['without `kind`', user('slug: String!«, kind: Kind @lookupWhen(equals: "null")|»')],
  ['Keep either', user('slug: String!, kind: Kind @lookupWhen(equals: "A")« @is(field: "code")|»')],
  ['Remove @lookupWhen', search(`${WHERE}, first: Int« @lookupWhen(equals: "1")|»`)],
  ['Declare the arguments', query(`search«|(${WHERE})»: [User] @lookupFilter`)],
  ['Remove @lookup', query('slugOf(slug: String!): String« @lookup|»')],
  [
    'Use @lookupBatch',
    query('users(slugs: [String!]! @is(field: "slug")): [User] @lookup«|Batch»'),
  ],
  ['Use @lookup ', query('user(slug: String!): User @lookup«Batch|»')],
  [
    'one list argument',
    query('users(slugs: [String!]! @is(field: "slug")«, codes: [String!]|»): [User] @lookupBatch'),
  ],
  ['most likely @lookupFilter', query(`search(${WHERE}): [User]« @lookup|» @lookupFilter`)],
  ['Add @lookup', query('user(slug: String! @is(field: "code")): User«| @lookup»')],
  ['Mark the filter with @is', search(`first: Int«|, ${WHERE}»`)],
  ['such as `eq`', search('where: Where @is(field: "{ slug: { «like|eq»: slug } }")')],
  ['fix its value with @lookupWhen', search(`${WHERE}, kind: Kind«| @lookupWhen(equals: "A")»`)],
  ['restate the field without it', search(`${WHERE}«, kind: Kind|»`)],
  ['remove @lookupCompare', search(`${WHERE}, first: Int« ${FUNCTION}|»`)],
  ['@lookupFilter(items: "…")', page('«|(items: "entries")»')],
  ['Did you mean `total`?', page('(items: "entries", count: "«totals|total»")')],
  ['@lookupScope(in: "…")', scope('«|@lookupScope(in: "members")»')],
  ['@lookupScope(field: "…")', scope('«|@lookupScope(field: "home")»')],
  ['@lookupScope(global: true)', scope('«|@lookupScope(global: true)»')],
  ['Give it `field`', scope('@lookupScope«|(field: "home")»')],
  ['or `global`', scope('@lookupScope(field: "home"«, global: true|»)')],
  ['with `in`', scope('@lookupScope(«field: "clubs"|in: "members"»)')],
  ['not a list', scope('@lookupScope(field: "«clubs.members.|»home")')],
  ['to its `Club`', scope('@lookupScope(field: "«item|home»")')],
  ['Keep the path', scope('@lookupScope(field: "home« item|»")')],
  ["only the field's name", scope('@lookupScope(in: "members«.slug|»")')],
  ['Did you mean `members`?', scope('@lookupScope(in: "«memberz|members»")')],
  ['returns a `User`', scope('@lookupScope(in: "«name|members»")')],
  ['Remove @lookupScope', user('slug: String!', '«@lookupScope(field: "home")|»')],
  ['Remove the declaration', 'extend type Mutation { rename(slug: String!): User« @lookup|» }'],
  ['not a list', index('fields: "«clubs|home.name»"')],
  ['not a list', index('fields: "«clubs|home».name"')],
  ['not a list', index('fields: "«tags|slug»"')],
  ['`home.name`', index('fields: "«home|home.name»"')],
  ['`item<Book>.isbn`', index('fields: "«item.isbn|item<Book>.isbn»"')],
  ['"RecordsByTag"', index('fields: "slug", name: "«class|RecordsByTag»"')],
  ['each field once', index('fields: "slug« slug|»"')],
  [
    'another `name`',
    index('fields: "slug") @lookupIndex(fields: "code", name: "«UserBySlug|Codes»"'),
  ],
  ['Did you mean `lookup`?', query('user(slug: String!): User @«lookUp|lookup»')],
  ['@is(field: "…")', user('slug: String! @is(field: «code|"code"»)')],
  ['It is defined as', index('«field|fields»: "slug"')],
  ['`extend type`', '«|extend »type Query { user(slug: String!): User @lookup }'],
  ['`extend type`', 'extend «interface|type» User @lookupIndex(fields: "slug")'],
  ['Did you mean `User`?', 'extend type «Usr|User» @lookupIndex(fields: "slug")'],
  ['Change this to `String!`', user('slug: «ID!|String!»')],
  ['Add `slug: String!`', user('kind: Kind @lookupWhen(equals: "A")«|, slug: String!»')],
  ['Remove this default', search(`${WHERE}, kind: Kind« = B|» @lookupWhen(equals: "A")`)],
])('%s mends %s', async (advice, lookups) => {
  const [wrong, right] = await Promise.all(
    ['$1', '$2'].map((side) => declare(SCHEMA, lookups.replace(/«(.*?)\|(.*)»/, side), FILES)),
  );
  expect(wrong.diagnostics).toMatchObject([{ fix: expect.stringContaining(advice) }]);
  expect(right.diagnostics).toEqual([]);
});

test.each([
  [/\[/, scope('@lookupScope(field: "clubs")')],
  [/\[/, scope('@lookupScope(field: "clubs.members.home")')],
  [/\[/, index('fields: "clubs"')],
  [/\[/, index('fields: "clubs.name"')],
  [/\[/, handle('clubs.name')],
  [/\{/, index('fields: "clubs[name]"')],
  [/\{/, scope('@lookupScope(field: "clubs[name]")')],
  [/@lookupCompare/, query(`byTag(tags: String! ${FUNCTION}): User @lookup`)],
])('%s is not offered where it would be refused: %s', async (advice, lookups) => {
  const { diagnostics } = await declare(SCHEMA, lookups, FILES);
  expect(diagnostics).toMatchObject([{ fix: expect.not.stringMatching(advice) }]);
});
