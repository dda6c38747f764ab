const RELAY_MAJORS = [15, 16, 17, 18, 19, 20, 21];
const NEWEST = RELAY_MAJORS.at(-1);

const common = {
  transform: {
    '(\\.tsx?|/resolvers\\.js)$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
  moduleNameMapper: {
    '^relay-lookup-runtime$': '<rootDir>/packages/runtime/src/index.ts',
    '^relay-lookup-runtime/react$': '<rootDir>/packages/runtime/src/react/index.ts',
    '^(\\.{1,2}/.*)(?<!\\.graphql)\\.js$': ['$1.js', '$1'],
  },
  modulePathIgnorePatterns: ['<rootDir>/packages/runtime/dist/'],
};

/** Maps a package, and the modules in it, to the copy that is installed under an alias. */
const alias = (name, version) => ({
  [`^${name}(/.*)?$`]: `<rootDir>/node_modules/${name}${version ? `-${version}` : ''}$1`,
});

/** The runtime's tests on one Relay major. Those named *.newest.test need the newest. */
function runtimeProject(major, mode) {
  const relay = major === NEWEST ? undefined : major;
  // Relay takes React 19 from its own 19 on. Those majors meet React 18 in production mode.
  const react = major < 19 || mode === 'production' ? 18 : undefined;
  return {
    ...common,
    displayName: `relay-${major}${mode === 'production' ? '-production' : ''}`,
    testMatch: ['<rootDir>/packages/runtime/src/**/*.test.{ts,tsx}'],
    testPathIgnorePatterns: major === NEWEST ? [] : ['\\.newest\\.test'],
    moduleNameMapper: {
      ...common.moduleNameMapper,
      ...alias('relay-runtime', relay),
      ...alias('react-relay', relay),
      ...alias('react', react),
      ...alias('react-dom', react),
    },
    globals: { RELAY_MAJOR: major, REACT_MAJOR: react ?? 19 },
    setupFiles: mode === 'production' ? ['<rootDir>/testing/production.js'] : [],
  };
}

module.exports = {
  globalSetup: '<rootDir>/testing/setup.js',
  globalTeardown: '<rootDir>/testing/teardown.js',
  testTimeout: 300_000,
  maxWorkers: '100%',
  workerIdleMemoryLimit: '2GB',
  // A worker can take more than Jest's half second to free its heap. One that leaks never exits.
  workerGracefulExitTimeout: 10_000,
  projects: [
    { ...common, displayName: 'cli', testMatch: ['<rootDir>/packages/cli/src/**/*.test.ts'] },
    ...RELAY_MAJORS.flatMap((major) =>
      ['development', 'production'].map((mode) => runtimeProject(major, mode)),
    ),
    { ...common, displayName: 'e2e', testMatch: ['<rootDir>/e2e/*.test.{ts,tsx}'] },
  ],
};
