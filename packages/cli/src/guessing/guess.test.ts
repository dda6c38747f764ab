import { draftIn, generateIn } from '../../../../testing/declare';
import { Project } from '../../../../testing/project';

const NODE = 'interface Node { id: ID! }';

/** Each field's draft: its declaration, and the doubt above it if it is commented out. */
async function draft(schema) {
  const project = new Project({ 'schema.graphql': schema });
  const text = await draftIn(project);
  // Active drafts must generate quietly, and commented ones must at least generate.
  const { codes } = await generateIn(project);
  expect(codes.filter((code) => !code.includes('NON_NULLABLE'))).toEqual([]);
  project.write({ 'lookups.graphql': text.replace(/^# extend/gm, 'extend') });
  expect(await generateIn(project)).toMatchObject({ ok: true });

  const drafts = {};
  for (const [, type, body] of text.matchAll(/^extend type (\w+) \{\n([^]*?)\n\}/gm)) {
    for (const [, line, name] of body.matchAll(/^ {2}((\w+).*)/gm)) {
      drafts[`${type}.${name}`] = { line };
    }
  }
  for (const [, doubt, type, line, name] of text.matchAll(
    /^# (.*)\n# extend type (\w+) \{ ((\w+).*) \}/gm,
  )) {
    drafts[`${type}.${name}`] = { line, doubt };
  }
  return drafts;
}

/** A table of coordinate, part of the declaration, and part of the doubt (none: it is active). */
function drafts(title, schema, rows) {
  describe(title, () => {
    let found;
    beforeAll(async () => {
      found = await draft(schema);
    });
    const cases = rows.map(([coordinate, part, doubt]) => ({
      coordinate,
      part,
      doubt,
      outcome: part === null ? 'is not drafted' : doubt ? `is commented: ${doubt}` : 'is active',
    }));
    test.each(cases)('$coordinate $outcome', ({ coordinate, part, doubt }) => {
      expect(found[coordinate]).toEqual(
        part === null
          ? undefined
          : { line: expect.stringContaining(part), doubt: doubt && expect.stringContaining(doubt) },
      );
    });
  });
}

drafts(
  'an ID argument',
  `${NODE}
  type Painter implements Node { id: ID! slug: ID! internalID: ID! }
  type Essay implements Node { id: ID! slug: String internalID: ID! }
  type Series implements Node { id: ID! internalID: ID! }
  type Print implements Node { id: ID! internalID: ID! }
  type Issue implements Node { id: ID! }
  type WorkerPool implements Node { id: ID! }
  type Organization implements Node { id: ID! }
  type Ticket implements Node { id: ID! }
  type Post implements Node { id: ID! databaseId: Int! }
  type AuditEvent implements Node { id: ID! objectId: ID! }
  type Invoice implements Node { id: ID! }
  type IssueTimeline implements Node { id: ID! }
  type Owner implements Node { id: ID! ownerId: String! }
  type Sys { id: String! }
  type Asset { sys: Sys! }
  type Gone { reason: String }
  union PainterResult = Painter | Gone
  scalar TicketID
  type Query {
    painter("The slug or ID of the painter" id: String!): Painter
    painterResult("The slug or ID of the painter" id: String!): PainterResult
    essay("The ID of the essay, not its slug" id: String!): Essay
    series(id: ID!): Series
    print("The globally unique ID" id: ID!): Print
    issue(id: ID!): Issue!
    pool(poolId: ID!): WorkerPool
    organization(orgId: ID!): Organization
    ticket(id: TicketID!): Ticket
    post(id: Int!): Post
    auditEvent(id: String!): AuditEvent
    asset(id: String!): Asset
    nextPost(id: Int!): Post
    postByAuthor(id: Int!): Post
    invoice("The ID of the organization" id: ID!): Invoice
    getIssue(id: ID!): IssueTimeline
    poolOf(organizationId: ID!): WorkerPool
    owner(id: String): Owner
  }`,
  [
    ['Query.painter', 'painter(id: String! @is(field: "slug | internalID")): Painter @lookup'],
    ['Query.painterResult', '@is(field: "<Painter>.slug | <Painter>.internalID")'],
    ['Query.essay', '@is(field: "internalID")'],
    ['Query.series', '@is(field: "internalID")'],
    ['Query.print', 'print(id: ID!)'],
    ['Query.issue', 'issue(id: ID!): Issue! @lookup'],
    ['Query.pool', 'poolId: ID! @is(field: "id")'],
    ['Query.organization', 'orgId: ID! @is(field: "id")'],
    ['Query.ticket', 'ticket(id: TicketID!)'],
    ['Query.post', '@is(field: "databaseId")'],
    ['Query.auditEvent', 'auditEvent(id: String!)'],
    ['Query.owner', '@is(field: "ownerId")'],
    ['Query.asset', '@is(field: "sys.id")'],
    ['Query.nextPost', '', 'is the ID of the Post that it returns'],
    ['Query.postByAuthor', '', 'is the ID of the Post that it returns'],
    ['Query.invoice', '', 'described as the ID of'],
    ['Query.getIssue', '', 'is the ID of the IssueTimeline'],
    ['Query.poolOf', null],
  ],
);

drafts(
  'a key that is not an ID',
  `type Baker { id: ID! town: String! "Unique within a town." stall: String! "A unique permit." permit: String! oven: String @unique }
  type Runner { id: ID! name: String! }
  type Task { id: ID! name: String! }
  type User { id: ID! login: String! email: String! name: String! }
  type Order { id: ID! email: String! }
  type Repository { id: ID! name: String! owner: User! }
  type Product @key(fields: "upc") @key(fields: "maker { id } model") { id: ID! upc: String! model: String! maker: User }
  type seats { id: ID! row: Int! place: Int! }
  type Shop { id: ID! domain: String! slug: String! }
  input ShopWhereUniqueInput { id: ID domain: String }
  type Car { id: ID! plate: String! colour: String! dealer: String! }
  type CarPayload { car: Car }
  type Batch { cars: [Car] }
  type Report { id: ID! slug: String! }
  type Team { id: ID! pages: [Page] page(slug: String!): Page cards: [Card] }
  type Page { id: ID! slug: String! }
  type Card { id: ID! number: Int! }
  type Mutation {
    updateCarByPlate(plate: String!): CarPayload
    updateCarByColour(colour: String!): Batch
    updateCarByDealer(id: ID!): Car
  }
  type Query {
    team(id: ID!): Team
    bakerByTown(town: String!): Baker
    bakerByStall(stall: String!): Baker
    bakerByPermit(permit: String!): Baker
    bakerByOven(oven: String!): Baker
    runner(fleetId: ID, name: String): Runner
    task(name: String!): Task
    taskByName(name: String!): Task
    user("Case-insensitive." login: String!): User
    userByEmail(email: String!): User
    getUser(name: String!): User
    orderByEmail(email: String!): Order
    repository(owner: String!, name: String!): Repository
    productByUpc(upc: String!): Product
    productByModel(model: String!): Product
    product(makerId: ID!, model: String!): Product
    seats_by_pk(row: Int!, place: Int!): seats
    shop(where: ShopWhereUniqueInput!): Shop
    shopBySlug(slug: String!): Shop
    carByPlate(plate: String!): Car
    carByDealer(dealer: String!): Car
    carByColour(colour: String!): Car
    "The latest report with this slug."
    report(slug: String!): Report
    page(slug: String!): Page
    card(number: Int!): Card
  }`,
  [
    ['Query.bakerByTown', '', 'can have the same town'],
    ['Query.bakerByStall', '', 'can have the same stall'],
    ['Query.bakerByPermit', 'permit: String!'],
    ['Query.bakerByOven', 'oven: String!'],
    ['Query.runner', '', '`fleetId`'],
    ['Query.task', 'task(name: String!)'],
    ['Query.taskByName', '', 'can have the same name'],
    ['Query.user', 'login: String! @lookupCompare(by: "ignoreCase")'],
    ['Query.userByEmail', 'email: String!'],
    ['Query.getUser', '', 'can have the same name'],
    ['Query.orderByEmail', '', 'can have the same email'],
    ['Query.repository', 'owner: String! @is(field: "owner.login"), name: String!'],
    ['Query.productByUpc', 'upc: String!'],
    ['Query.productByModel', '', 'can have the same model'],
    ['Query.product', 'makerId: ID! @is(field: "maker.id"), model: String!'],
    ['Query.seats_by_pk', 'row: Int!, place: Int!'],
    ['Query.shop', '@is(field: "{ id } | { domain }")'],
    ['Query.shopBySlug', '', 'can have the same slug'],
    ['Query.carByPlate', 'plate: String!'],
    ['Query.carByColour', '', 'can have the same colour'],
    ['Query.carByDealer', '', 'can have the same dealer'],
    ['Query.report', '', 'can have the same slug'],
    ['Query.page', '', '`Team.page` suggests that they can'],
    ['Query.card', '', 'can have the same number, anywhere on the server'],
  ],
);

drafts(
  'an optional argument',
  `enum Stage { LIVE DRAFT }
  enum StoryIdType { DATABASE_ID ID SLUG }
  type Leaflet { id: ID! key: ID! locale: String! }
  type Poster { id: ID! slug: String! }
  type Show { id: ID! }
  type Project { id: ID! slug: String! }
  type Story { id: ID! slug: String! databaseId: Int! }
  type User { id: ID! email: String! }
  type Query {
    leaflet(key: ID!, locale: String, stage: Stage = LIVE): Leaflet
    poster(slug: String!): Poster
    posters(locale: String): [Poster]
    show(id: ID!, includeClosed: Boolean = false): Show
    project(slug: String!, followRenames: Boolean = true): Project
    story(id: ID!, idType: StoryIdType): Story
    user(id: ID, email: String, externalReference: String): User
  }`,
  [
    [
      'Query.leaflet',
      'key: ID!, locale: String!)',
      '`locale` or `stage`, so this can give another language, or a draft',
    ],
    ['Query.poster', '', '`Query.posters` takes `locale`'],
    ['Query.show', '', '`includeClosed`'],
    ['Query.project', 'project(slug: String!)'],
    ['Query.story', 'id: ID! @is(field: "slug"), idType: StoryIdType @lookupWhen(equals: "SLUG")'],
    ['Query.user', 'user(id: ID, email: String)'],
  ],
);

drafts(
  'a field below the root',
  `type Card { id: ID! number: Int! }
  type Note { id: ID! number: Int! board: Board! }
  type Label { id: ID! name: String! }
  type Part { id: ID! }
  type Board {
    id: ID!
    cards: [Card] linkedCards: [Card] card(number: Int!): Card
    notes: [Note] note(number: Int!): Note
    labels(includeAncestors: Boolean): [Label] label(name: String!): Label
    part(id: ID!): Part
  }
  type Repository { id: ID! name: String! owner: User! }
  type User { id: ID! repositories: [Repository] repository(name: String!): Repository }
  type Team { id: ID! repositories: [Repository] repository(name: String!): Repository }
  type Memo { id: ID! slug: String! }
  type Me { id: ID! memos: [Memo] memo(slug: String!): Memo part(id: ID!): Part }
  type Viewer { board(id: ID!): Board }
  type Query { me: Me viewer: Viewer board(id: ID!): Board users: [User] teams: [Team] }`,
  [
    ['Board.card', '@lookupScope(in: "cards")'],
    ['Board.note', '@lookupScope(field: "board", in: "notes")'],
    ['Board.label', '@lookupScope(in: "labels")', 'finds every Label in `labels`'],
    ['Board.part', '@lookupScope(global: true)', 'not only those of one Board'],
    ['User.repository', '@lookupScope(field: "owner")'],
    ['Team.repository', '', 'finds every Repository in `repositories`'],
    ['Me.memo', 'memo(slug: String!): Memo @lookup'],
    ['Me.part', 'part(id: ID!): Part @lookup'],
    ['Viewer.board', '@lookupScope(global: true)'],
  ],
);

drafts(
  'a list',
  `input Equal { eq: ID }
  input Text { eq: String }
  type Club { id: ID! slug: String! }
  input ClubFilter { id: Equal }
  input ClubSearch { id: Equal slug: Text }
  type ClubEdge { node: Club }
  type ClubConnection { edges: [ClubEdge] count: Int! }
  type Member { id: ID! clubs(where: ClubFilter): [Club!]! }
  type Sys { id: String! }
  type Entry { sys: Sys! }
  input SysFilter { id: String }
  input EntryFilter { sys: SysFilter }
  type EntryCollection { items: [Entry]! total: Int! }
  type Revision { id: Int! number: Int! }
  input Number { _eq: Int }
  input RevisionFilter { id: Number }
  type Query {
    members: [Member]
    clubs(filters: ClubFilter, first: Int): [Club]
    allClubs(filter: ClubSearch): [Club]
    openClubs(filter: ClubFilter): [Club]
    clubList(filter: ClubFilter, includeClosed: Boolean): [Club]
    clubsConnection(where: ClubFilter): ClubConnection
    clubCollection(filter: ClubFilter, where: ClubSearch = { slug: { eq: "a" } }): [Club]
    clubSet(filter: ClubFilter, where: ClubSearch = {}): [Club]
    clubsById(ids: [ID!]!): [Club]
    entry(id: String!): Entry
    entryCollection(where: EntryFilter): EntryCollection
    revisions(where: RevisionFilter): [Revision]
    revision(id: Int!, number: Int!): Revision
  }`,
  [
    ['Query.clubs', 'filters: ClubFilter @is(field: "{ id: { eq: id } }")'],
    ['Query.allClubs', '{ slug: { eq: slug } }', 'Keep `slug` only if unique'],
    ['Query.openClubs', '', 'leaves out no Club'],
    ['Query.clubList', '', '`includeClosed`'],
    ['Query.clubsConnection', '@lookupFilter(count: "count")'],
    ['Query.clubCollection', '', '`where`'],
    ['Query.clubSet', '', 'leaves out no Club'],
    ['Query.clubsById', '@lookupBatch', 'in order'],
    [
      'Query.entryCollection',
      '"{ sys: { id: sys.id } }")): EntryCollection @lookupFilter(items: "items", count: "total")',
    ],
    ['Query.revisions', '', 'Keep `id` only if unique'],
    ['Member.clubs', '@lookupFilter @lookupScope(in: "clubs")'],
  ],
);

drafts(
  'a record that can be cached in another form',
  `enum Status { DRAFT PUBLISHED }
  input Options { page: Int context: Context } input Context { locale: String }
  input Text { eq: String } input StatusIs { eq: Status }
  type Poster { id: ID! slug: String! }
  type Leaflet { id: ID! author: Author }
  type Author { id: ID! slug: String! employer: Firm }
  type Firm { id: ID! slug: String! }
  interface Content { slug: String! }
  type Guide implements Content { id: ID! slug: String! }
  union Hit = Recipe
  type Recipe { id: ID! slug: String! }
  type Page { id: ID! slug: String! editor: Editor }
  type Editor { id: ID! slug: String! }
  type Memo { id: Int! slug: String! }
  input MemoFilter { status: StatusIs }
  type Room { id: Int! }
  type Manual { id: ID! slug: String! locale: String! }
  type ProductTranslation { id: ID! slug: String! product: Product }
  type Product { id: ID! slug: String! translations: [ProductTranslation!]! }
  type ShelfTranslation { name: String! shelf: Shelf }
  type Shelf { id: ID! slug: String! translation(languageCode: String!): ShelfTranslation }
  type Query {
    posters(options: Options): [Poster] poster(slug: String!): Poster posterById(id: ID!): Poster
    leaflets(locale: String): [Leaflet] author(slug: String!): Author firm(slug: String!): Firm
    guides(language: String): [Guide] content(slug: String!): Content
    search(lang: String): [Hit] recipe(slug: String!): Recipe
    pages(status: Status): [Page] page(slug: String!): Page editor(slug: String!): Editor
    memos(filter: MemoFilter): [Memo] memo(id: Int!): Memo memoBySlug(slug: String!): Memo
    rooms(statuses: [Status!]): [Room] room(id: Int!): Room
    manuals(options: Options): [Manual] manual(slug: String!, locale: String!): Manual
    product(id: ID, slug: String): Product productById(id: ID!): Product
    shelf(slug: String!): Shelf
  }`,
  [
    ['Query.poster', '', '`Query.posters` takes `options.context.locale`'],
    ['Query.posterById', 'id: ID!'],
    ['Query.author', '', '`Query.leaflets` takes `locale`, which applies to each Author below it'],
    ['Query.firm', '', 'each Firm below it, so this can give another language'],
    ['Query.content', '', '`Query.guides` takes `language`'],
    ['Query.recipe', '', '`Query.search` takes `lang`'],
    ['Query.page', '', '`Query.pages` takes `status`, so this can give a draft'],
    ['Query.editor', 'slug: String!'],
    ['Query.memoBySlug', '', '`filter.status`, so this can give a draft'],
    ['Query.memo', 'id: Int!'],
    ['Query.room', 'id: Int!'],
    ['Query.manual', 'slug: String!, locale: String!'],
    ['Query.product', '', '`slug` is translated'],
    ['Query.productById', 'id: ID!'],
    ['Query.shelf', 'slug: String!'],
  ],
);

drafts(
  'a preview or a filter by language, above the record',
  `enum PublicationStatus { DRAFT PUBLISHED }
  input ByLocale { locale: String }
  type Leaflet { id: ID! author: Author } type Author { id: Int! slug: String! }
  type Poster { id: ID! venue: Venue } type Venue { id: Int! slug: String! }
  type Essay { id: ID! topic: Topic } type Topic { id: ID! slug: String! }
  type Post { id: ID! editor: Editor } type Editor { id: ID! slug: String! }
  type Guide { id: ID! town: Town shop: Shop }
  type Town { id: ID! slug: String! locale: String! } type Shop { id: Int! }
  type Flyer { id: ID! slug: String! }
  type Query {
    leaflets(preview: Boolean): [Leaflet] author(slug: String!): Author
    posters(where: ByLocale): [Poster] venue(slug: String!): Venue venueById(id: Int!): Venue
    essays(status: PublicationStatus): [Essay] topic(slug: String!): Topic
    post(id: ID!, asPreview: Boolean): Post editor(slug: String!): Editor
    guides(where: ByLocale, preview: Boolean): [Guide]
    town(slug: String!, locale: String!): Town shop(id: Int!): Shop
    flyers(locale: String): [Flyer] newFlyers(draft: Boolean): [Flyer] flyer(slug: String!): Flyer
  }`,
  [
    [
      'Query.author',
      '',
      '`preview`, which applies to each Author below it, so this can give a draft',
    ],
    ['Query.venue', '', '`where.locale`, which applies to each Venue below it'],
    ['Query.venueById', 'id: Int!'],
    ['Query.topic', '', '`Query.essays` takes `status`'],
    ['Query.editor', 'slug: String!'],
    ['Query.town', '', 'takes `preview`'],
    ['Query.shop', '', 'takes `preview`'],
    [
      'Query.flyer',
      '',
      'another language. Check that no query asks for one. `Query.newFlyers` takes `draft`',
    ],
  ],
);

drafts(
  "a language in an operation's directive",
  `directive @inContext(country: String, language: String) on QUERY | MUTATION
  directive @translated(locale: String) on FIELD_DEFINITION
  type Blog { id: ID! handle: String! }
  type Query { blogByHandle(handle: String!): Blog blog(id: ID!): Blog }`,
  [
    ['Query.blogByHandle', '', '`@inContext` takes `language`, so this can give another language'],
    ['Query.blog', 'id: ID!'],
  ],
);

drafts(
  'paging, and a number for an ID',
  `${NODE}
  input Text { equals: String } input Number { eq: Int }
  type Jar { id: String slug: String } input JarWhere { slug: Text }
  type Jars { docs: [Jar] limit: Int page: Int totalDocs: Int }
  type Lids { lids: [Jar] limit: Int page: Int perPage: Int }
  type Post implements Node { id: ID! databaseId: Int! }
  input PostWhere { id: Int } input PostFilter { id: Number } input PostMatch { id: ID }
  type Query {
    Jars(where: JarWhere, limit: Int, page: Int): Jars
    Lids(limit: Int!, page: Int!, perPage: Int): Lids
    post(id: ID!): Post
    posts(where: PostWhere): [Post] allPosts(filter: PostFilter): [Post] postList(where: PostMatch): [Post]
  }`,
  [
    [
      'Query.Jars',
      'Jars(where: JarWhere @is(field: "{ slug: { equals: slug } }")): Jars @lookupFilter(items: "docs", count: "totalDocs")',
      'Keep `slug` only if unique for Jar',
    ],
    ['Query.Lids', null],
    ['Query.posts', '@is(field: "{ id: databaseId }")'],
    ['Query.allPosts', '@is(field: "{ id: { eq: databaseId } }")'],
    ['Query.postList', '@is(field: "{ id }")'],
  ],
);

drafts(
  'the question of a draft',
  `input Text { eq: String } input ReleaseFilter { slug: Text } input TeamFilter { id: ID }
  type Release { id: ID! slug: String! tag: String! project: Project! }
  type Project { id: ID! release(tag: String!): Release releases(filter: ReleaseFilter): [Release] }
  type Team { id: ID! name: String! }
  type User { id: ID! teams: [Team] starredTeams(filter: TeamFilter): [Team] }
  type Wiki { id: ID! slug: String! }
  type Space { id: ID! wikis: [Wiki] wiki(slug: String!): Wiki }
  type Query {
    projects: [Project] users: [User] spaces: [Space]
    team(name: String!): Team
    wiki(slug: String!, archived: Boolean): Wiki
  }`,
  [
    ['Project.release', 'field: "project"', 'of Release in one Project can have the same tag'],
    ['Project.releases', 'in: "releases"', 'unique for Release in one Project'],
    ['User.starredTeams', '@lookupScope(in: "starredTeams")'],
    ['Query.team', '', 'no two records of Team can have the same name, anywhere on the server.'],
    ['Query.wiki', '', '`Space.wiki` suggests that they can'],
  ],
);

drafts(
  'other spellings of a language or a draft',
  `enum Locale { EN DE }
  enum State { STATE_LIVE STATE_DRAFT }
  input StateTest { in: [State] }
  input EssayWhere { state: StateTest }
  type Text { slug: String }
  type Poster { id: ID! slug: String! }
  type Flyer { id: ID! slug: String! }
  type Essay { id: ID! slug: String! }
  type Sign { id: ID! slug: String! i18n: [Text] }
  type Query {
    posters(culture: String): [Poster] poster(slug: String!): Poster
    flyers(in: Locale): [Flyer] flyer(slug: String!): Flyer
    essays(where: EssayWhere): [Essay] essay(slug: String!): Essay
    sign(slug: String!): Sign
  }`,
  [
    ['Query.poster', '', 'takes `culture`, so this can give another language'],
    ['Query.flyer', '', 'takes `in`, so this can give another language'],
    ['Query.essay', '', 'takes `where.state`, so this can give a draft'],
    ['Query.sign', '', '`slug` is translated'],
  ],
);

drafts(
  'a directive that is named for the language',
  `directive @locale(code: String) on INLINE_FRAGMENT
  type Poster { id: ID! slug: String! }
  type Query { poster(slug: String!): Poster }`,
  [['Query.poster', '', '`@locale` takes `code`, so this can give another language']],
);

drafts(
  'a number beside a global ID',
  `${NODE}
  input ByNumber { id: Int }
  type Post implements Node { id: ID! databaseId: Int! }
  type Page implements Node { id: ID! }
  type Query {
    post(where: ByNumber!): Post
    page(id: Int!): Page
    pages(where: ByNumber): [Page]
  }`,
  [
    ['Query.post', '@is(field: "{ id: databaseId }")'],
    ['Query.page', null],
    ['Query.pages', null],
  ],
);
