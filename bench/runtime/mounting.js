const { createElement } = require('react');
const { flushSync } = require('react-dom');
const { createRoot } = require('react-dom/client');
const { RelayEnvironmentProvider } = require('react-relay');

/**
 * Gives a function that renders and commits its argument at once. The components draw nothing, so
 * this container is all that React asks of a browser.
 */
function createScreen({ environment }) {
  globalThis.window ??= { HTMLIFrameElement: class {} };
  const document = { nodeType: 9, addEventListener() {} };
  const root = createRoot({ ...document, nodeType: 1, tagName: 'div', ownerDocument: document });
  return (children) =>
    flushSync(() =>
      root.render(createElement(RelayEnvironmentProvider, { environment }, children)),
    );
}

module.exports = { createScreen };
