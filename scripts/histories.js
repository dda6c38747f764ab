// Runs the random histories for longer than CI does. It takes --steps and --seed.
const { parseArgs } = require('node:util');
const { run } = require('jest');

const { values } = parseArgs({
  options: {
    steps: { type: 'string', default: '1000000' },
    seed: { type: 'string', default: '1' },
  },
});
Object.assign(process.env, {
  NODE_ENV: 'test',
  HISTORY_STEPS: values.steps,
  HISTORY_SEED: values.seed,
});
run(['--selectProjects', 'relay-21', '--testPathPatterns', 'src/histories']);
