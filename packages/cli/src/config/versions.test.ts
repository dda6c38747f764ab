import { declare } from '../../../../testing/declare';
import { CONFIG, TASKS_SCHEMA } from '../../../../testing/project';

const withInstalled = (name, version) =>
  declare(TASKS_SCHEMA, undefined, { [`node_modules/${name}/package.json`]: { version } });

test.each([
  ['relay-runtime', '14.1.0', 'Upgrade Relay to 15'],
  ['react-relay', '22.0.0', 'Upgrade relay-lookup'],
])('refuses %s %s, and writes nothing', async (name, version, fix) => {
  const { ok, diagnostics, modules } = await withInstalled(name, version);
  expect([ok, modules]).toEqual([false, {}]);
  expect(diagnostics).toMatchObject([
    {
      code: 'RELAY_UNSUPPORTED',
      message: expect.stringContaining(`Relay ${version} is installed`),
      fix: expect.stringContaining(fix),
    },
  ]);
});

test.each(['15.0.0', '21.0.1', '0.0.0-main-1a2b3c4d'])(
  'accepts relay-runtime %s',
  async (version) => {
    expect((await withInstalled('relay-runtime', version)).ok).toBe(true);
  },
);

test('takes the format from the range in package.json, where no compiler is installed', async () => {
  const { modules } = await declare(TASKS_SCHEMA, undefined, {
    'package.json': { devDependencies: { 'relay-compiler': '^18.2.0' } },
    'relay.config.json': { ...CONFIG, language: 'javascript' },
  });
  expect(modules['index.js']).toContain('module.exports');
});
