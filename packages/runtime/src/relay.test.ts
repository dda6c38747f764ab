import path from 'node:path';
import { Store } from './relay';

test(`these tests run on Relay ${RELAY_MAJOR}`, () => {
  const folder = path.dirname(require.resolve('relay-runtime'));
  expect(parseInt(require(path.join(folder, 'package.json')).version)).toBe(RELAY_MAJOR);
  expect(Store).toBe(require(path.join(folder, 'lib/store/RelayModernStore')));
});
