import { defineConfig } from 'vite';
import relay from 'vite-plugin-relay';
import { graphqlServer } from './src/server/plugin.ts';

export default defineConfig({
  plugins: [relay, graphqlServer()],
  // relay-runtime is CommonJS, and Node cannot see its named exports, so the tour bundles it.
  ssr: { noExternal: true },
});
