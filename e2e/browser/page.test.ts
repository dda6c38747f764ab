import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright-core';

const EXAMPLE = path.join(__dirname, '../../examples/tasks');

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const candidates = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    names.map((name) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file));
  if (!found) {
    throw new Error('No Chromium is on the PATH. Install it, or set CHROMIUM to its path.');
  }
  return found;
}

let server, browser, origin, page, requests, errors;

beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: 'development' };
  execFileSync('npm', ['run', '--silent', 'relay'], { cwd: EXAMPLE, env, stdio: 'pipe' });
  server = spawn(process.execPath, ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1'], {
    cwd: EXAMPLE,
    env,
  });
  origin = await new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error('Vite stopped.')));
    server.stdout.on('data', (text) => {
      const [address] =
        /http:\/\/127\.0\.0\.1:\d+/.exec(stripVTControlCharacters(String(text))) ?? [];
      if (address) resolve(address);
    });
  });
  browser = await chromium.launch({ executablePath: findChromium() });
});

afterAll(async () => {
  await browser?.close();
  server?.kill();
});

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
const sawSpinner = () => page.evaluate(() => window.sawSpinner);

async function startCounting() {
  requests = [];
  await page.evaluate(() => {
    window.sawSpinner = false;
    const note = () => (window.sawSpinner ||= !!document.querySelector('[role=status]'));
    new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
  });
}

async function submit(label, text) {
  await page.getByLabel(label).fill(text);
  await page.keyboard.press('Enter');
}

/** Keeps mutations from the server until the function that it gives is called. */
async function holdMutations() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/graphql', async (route) => {
    if (route.request().postDataJSON().query.startsWith('mutation')) await released;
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
  await Promise.all([page.waitForResponse('**/graphql'), page.getByLabel('Stock Relay').check()]);
  await link('Write the docs').waitFor();
  await startCounting();
  await link('Write the docs').click();
  await heading('Write the docs');
  expect([requests, await sawSpinner()]).toEqual([['TaskPageQuery'], true]);
});

test('after a refused rename, the new name does not show the task', async () => {
  const release = await holdMutations();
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
  const log = page.getByRole('list', { name: 'Latest first' }).getByRole('listitem');
  expect((await log.allTextContents()).slice(0, 2)).toEqual([
    'requestTaskPageQueryname: "ship-it"',
    'missViewer.task(name: "ship-it")not-found',
  ]);
});

test('a new task opens before the server has it, and is gone once deleted', async () => {
  const release = await holdMutations();
  await submit('Title of a new task', 'Buy milk');
  await link('Buy milk').click();
  await heading('Buy milk');
  await Promise.all([page.waitForResponse('**/graphql'), release()]);
  await heading('Buy milk');
  expect(requests).toEqual(['mutationsCreateMutation']);

  await Promise.all([
    page.waitForResponse('**/graphql'),
    page.getByRole('button', { name: 'Delete' }).click(),
  ]);
  await heading('Your tasks');
  expect(await link('Buy milk').count()).toBe(0);
  await submit('Open by name', 'buy-milk');
  await heading('Not found');
});

test('a refused delete brings the task back', async () => {
  await page.getByLabel('Server refuses changes').check();
  await link('Set up CI').click();
  await page.getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('alert').waitFor();
  expect(await link('Set up CI').count()).toBe(1);
});

test('a task can be opened and left by keyboard alone', async () => {
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'Enter']) {
    await page.keyboard.press(key);
  }
  await heading('Set up CI');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Set up CI');
  for (const key of ['Shift+Tab', 'Enter']) await page.keyboard.press(key);
  await heading('Your tasks');
});
