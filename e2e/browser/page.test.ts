import { startExample } from './example.cjs';

/** What the server starts with, by title. The tests share that server, and each restores it. */
const SEEDED = {
  open: ['Fix the login redirect', 'Ship the beta', 'Tune the search ranking', 'Write the docs'],
  done: ['Pick a name', 'Set up CI'],
};

let browser, origin, stop, page, requests, errors;

beforeAll(async () => {
  ({ browser, origin, stop } = await startExample());
});

afterAll(() => stop?.());

beforeEach(async () => {
  page = await browser.newPage();
  errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()),
  );
  page.on(
    'request',
    (request) =>
      request.url().endsWith('/graphql') &&
      requests.push(/(?:query|mutation) (\w+)/.exec(request.postDataJSON().query)[1]),
  );
  requests = [];
  await page.goto(origin);
  await heading('Your tasks');
  await startCounting();
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const heading = (name) => page.getByRole('heading', { name, exact: true }).waitFor();
const link = (name) => page.getByRole('link', { name });
const button = (name) => page.getByRole('button', { name });
const checkbox = (title) => page.getByLabel(`Done: ${title}`);
const region = (name) => page.getByRole('region', { name, exact: true });
const log = () => page.getByRole('list', { name: 'Latest first' }).getByRole('listitem');
const sawSpinner = () => page.evaluate(() => window.sawSpinner);

async function startCounting() {
  requests = [];
  await page.evaluate(() => {
    window.sawSpinner = false;
    const note = () => (window.sawSpinner ||= !!document.querySelector('[role=status]'));
    new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
  });
}

async function switchTo(mode) {
  await Promise.all([page.waitForResponse('**/graphql'), page.getByLabel(mode).check()]);
  await link('Write the docs').waitFor();
  await startCounting();
}

/** The titles in the two columns of the live view. */
async function cached() {
  const titlesIn = (name) => region(`${name} in the cache`).locator('li span').allTextContents();
  return { open: await titlesIn('Open'), done: await titlesIn('Done') };
}

/** The titles in one of the server's lists. */
async function listed(view) {
  await page.getByRole('radio', { name: view }).check();
  return page
    .locator('.tasks a')
    .evaluateAll((links) => links.map((each) => each.firstChild.textContent));
}

/** Waits for the audit to log its latest verdict, and gives that entry and the totals. */
async function audited(verdict) {
  await log().filter({ hasText: verdict }).first().waitFor();
  return [
    await log().first().textContent(),
    await region('Audit').locator('dl div').allTextContents(),
  ];
}

/** Changes the server's data without the page's knowledge, as another user does. */
async function mutateElsewhere(field) {
  const data = { query: `mutation { ${field} }`, variables: {} };
  const response = await page.request.post(`${origin}/graphql`, { data });
  expect((await response.json()).errors).toBeUndefined();
}

async function submit(label, text) {
  await page.getByLabel(label).fill(text);
  await page.keyboard.press('Enter');
}

/** Keeps mutations, or queries, from the server until the function that it gives is called. */
async function hold(kind) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/graphql', async (route) => {
    if (route.request().postDataJSON().query.startsWith(kind)) await released;
    await route.continue();
  });
  return release;
}

test('opening a task by name sends no request and shows no spinner', async () => {
  await link('Write the docs').click();
  await heading('Write the docs');
  expect([page.url(), requests, await sawSpinner()]).toEqual([
    `${origin}/tasks/write-docs`,
    [],
    false,
  ]);
  await page
    .getByRole('listitem')
    .filter({ hasText: 'hitViewer.task(name: "write-docs")' })
    .waitFor();
});

test('with stock Relay it sends one and shows a spinner', async () => {
  await switchTo('Stock Relay');
  await link('Write the docs').click();
  await heading('Write the docs');
  expect([requests, await sawSpinner()]).toEqual([['TaskPageQuery'], true]);
});

test('under network-only, a preview shows the title while the one request is under way', async () => {
  await link('Write the docs').click();
  const release = await hold('query');
  await link('Notes').click();
  await page.getByText('Loading the notes').waitFor();
  await heading('Write the docs');

  release();
  await page.getByText('Start with the three steps of use.').waitFor();
  await heading('Write the docs');
  expect([requests, await sawSpinner()]).toEqual([['NotesPageQuery'], false]);
});

test('with the task not cached, the preview is a spinner', async () => {
  await mutateElsewhere('createTask(name: "call-home", title: "Call home") { id }');
  await page.evaluate(() => {
    history.pushState(null, '', '/tasks/call-home/notes');
    dispatchEvent(new PopStateEvent('popstate'));
  });
  await page.getByText('No notes.').waitFor();
  expect([requests, await sawSpinner()]).toEqual([['NotesPageQuery'], true]);
  await link('The task').click();
  await Promise.all([page.waitForResponse('**/graphql'), button('Delete').click()]);
});

test('after a refused rename, the new name does not show the task', async () => {
  const release = await hold('mutation');
  await page.getByLabel('Server refuses changes').check();
  await link('Ship the beta').click();
  await submit('New name', 'ship-it');
  await page.waitForURL('**/tasks/ship-it');
  await heading('Ship the beta');
  expect(await sawSpinner()).toBe(false);

  release();
  await page.getByRole('alert').waitFor();
  await page.waitForURL('**/tasks/ship-beta');
  await submit('Open by name', 'ship-it');
  await heading('Not found');
  expect(requests).toEqual(['mutationsRenameMutation', 'TaskPageQuery']);
  expect((await log().allTextContents()).slice(0, 3)).toEqual([
    'not-cachedViewer.task(name: "ship-it")cache: no match, server: null',
    'requestTaskPageQueryname: "ship-it"',
    'missViewer.task(name: "ship-it")not-found',
  ]);
});

test("a page that is open on a new task moves from its temporary ID to the server's", async () => {
  const release = await hold('mutation');
  await submit('Title of a new task', 'Buy milk');
  await link('Buy milk').click();
  await heading('Buy milk');
  const details = page.locator('p', { hasText: 'buy-milk' });
  const row = region('In the cache').getByRole('listitem').filter({ hasText: 'Buy milk' });
  expect(await details.textContent()).toMatch(/client:.*saving/);
  expect(await row.textContent()).toMatch(/client:.*saving/);
  expect(await button('Delete').isDisabled()).toBe(true);

  release();
  await details.filter({ hasText: /task-\d+$/ }).waitFor();
  expect(await row.allTextContents()).toEqual([expect.stringMatching(/^Buy milktask-\d+$/)]);
  expect([requests, await sawSpinner()]).toEqual([['mutationsCreateMutation'], false]);

  // The server knows only its own ID.
  const [response] = await Promise.all([
    page.waitForResponse('**/graphql'),
    button('Delete').click(),
  ]);
  expect((await response.json()).errors).toBeUndefined();
  await submit('Open by name', 'buy-milk');
  await heading('Not found');
});

test('a refused create under an open page shows "Not found", which the next visit checks', async () => {
  const release = await hold('mutation');
  await page.getByLabel('Server refuses changes').check();
  await submit('Title of a new task', 'Walk the dog');
  await link('Walk the dog').click();
  await heading('Walk the dog');

  release();
  await heading('Not found');
  expect(await page.getByRole('alert').textContent()).toContain('The server refused the change.');
  expect([await cached(), requests, await sawSpinner()]).toEqual([
    SEEDED,
    ['mutationsCreateMutation'],
    false,
  ]);

  await mutateElsewhere('createTask(name: "walk-the-dog", title: "Walk it twice") { id }');
  await link('All tasks').click();
  await submit('Open by name', 'walk-the-dog');
  await heading('Walk it twice');
  await page.getByLabel('Server refuses changes').uncheck();
  await Promise.all([page.waitForResponse('**/graphql'), button('Delete').click()]);
});

test('a create under a name that is taken leaves an open page on the task that has it', async () => {
  const release = await hold('mutation');
  await submit('Title of a new task', 'Fix login');
  await link('Fix login').click();
  await heading('Fix the login redirect');
  release();
  expect(await page.getByRole('alert').textContent()).toContain('"fix-login" is taken');
  await heading('Fix the login redirect');
  expect([await cached(), requests]).toEqual([
    SEEDED,
    ['mutationsCreateMutation', 'TaskPageQuery'],
  ]);
});

test('the live view follows an optimistic toggle and its refusal, with no query', async () => {
  const release = await hold('mutation');
  await page.getByLabel('Server refuses changes').check();
  expect(await cached()).toEqual(SEEDED);

  await checkbox('Ship the beta').check();
  expect(await cached()).toEqual({
    open: ['Fix the login redirect', 'Tune the search ranking', 'Write the docs'],
    done: ['Pick a name', 'Set up CI', 'Ship the beta'],
  });

  release();
  await page.getByRole('alert').waitFor();
  expect([await cached(), requests, await sawSpinner()]).toEqual([
    SEEDED,
    ['mutationsCompleteMutation'],
    false,
  ]);
});

test("a toggle that the server accepts moves the task among the server's lists too", async () => {
  await Promise.all([page.waitForResponse('**/graphql'), checkbox('Pick a name').uncheck()]);
  expect((await cached()).done).toEqual(['Set up CI']);
  expect(await listed('Done')).toEqual(['Set up CI']);
  expect(await listed('Open')).toContain('Pick a name');

  await Promise.all([page.waitForResponse('**/graphql'), checkbox('Pick a name').click()]);
  expect(await listed('Open')).not.toContain('Pick a name');
  expect(await listed('Done')).toEqual(['Pick a name', 'Set up CI']);
  expect(await cached()).toEqual(SEEDED);
});

test('the live view shows what any query brings, and only that', async () => {
  await mutateElsewhere('createTask(name: "answer-mail", title: "Answer mail") { id }');
  expect(await cached()).toEqual(SEEDED);
  await submit('Open by name', 'answer-mail');
  await heading('Answer mail');
  expect((await cached()).open).toEqual(['Answer mail', ...SEEDED.open]);
  await Promise.all([page.waitForResponse('**/graphql'), button('Delete').click()]);
});

test.each([
  { mode: 'relay-lookup', nulls: 0, done: ['Pick a name'] },
  { mode: 'Stock Relay', nulls: 1, done: [] },
])(
  'with $mode, a delete leaves $nulls nulls in a list, and its refusal puts the task back',
  async ({ mode, nulls, done }) => {
    if (mode === 'Stock Relay') await switchTo(mode);
    const release = await hold('mutation');
    await page.getByLabel('Server refuses changes').check();
    await link('Set up CI').click();
    await button('Delete').click();
    expect(await listed('Recent')).not.toContain('Set up CI');
    expect(await listed('Done')).toEqual(['Pick a name']);
    expect(await page.getByText('Deleting has left 1 null').count()).toBe(nulls);
    expect((await cached()).done).toEqual(done);

    release();
    await page.getByRole('alert').waitFor();
    expect(await listed('Done')).toEqual(['Set up CI', 'Pick a name']);
    expect(await listed('Recent')).toContain('Set up CI');
  },
);

test('without the handlers the server answers, and the audit confirms the cache', async () => {
  await switchTo('Audit only');
  await link('Write the docs').click();
  await heading('Write the docs');
  expect(requests).toEqual(['TaskPageQuery']);
  expect(await audited('confirmed')).toEqual([
    'confirmedViewer.task(name: "write-docs")cache: task-1, server: task-1',
    ['Confirmed1', 'Contradicted0', 'Unmatched0', 'Not cached0'],
  ]);
});

test('without the handlers, a task that the server lacks yet is asked for once', async () => {
  await switchTo('Audit only');
  await hold('mutation');
  await submit('Title of a new task', 'Buy milk');
  await link('Buy milk').click();
  await heading('Not found');
  expect(requests).toEqual(['mutationsCreateMutation', 'TaskPageQuery']);
  expect((await cached()).open).toEqual(['Buy milk', ...SEEDED.open]);
});

test('the audit contradicts the cache after a rename that the page has not seen', async () => {
  await switchTo('Audit only');
  await mutateElsewhere('renameTask(id: "task-4", name: "tune-ranking") { id }');
  await link('Tune the search ranking').click();
  await heading('Not found');
  await mutateElsewhere('renameTask(id: "task-4", name: "tune-search") { id }');
  expect(await audited('contradicted')).toEqual([
    'contradictedViewer.task(name: "tune-search")cache: task-4, server: null',
    ['Confirmed0', 'Contradicted1', 'Unmatched0', 'Not cached0'],
  ]);
});

test('the page fits a narrow screen', async () => {
  await page.setViewportSize({ width: 360, height: 800 });
  const overflowing = await page
    .locator('html, .card, .segments, dl')
    .evaluateAll((boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.outerHTML),
    );
  expect(overflowing).toEqual([]);
});

test('a task can be opened and left by keyboard alone', async () => {
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'Tab', 'Enter']) {
    await page.keyboard.press(key);
  }
  await heading('Set up CI');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Set up CI');
  for (const key of ['Shift+Tab', 'Shift+Tab', 'Enter']) await page.keyboard.press(key);
  await heading('Your tasks');
});
