import type { ReactNode } from 'react';

/** When a new page has taken away the focused element, keyboard users go on from its heading. */
function takeLostFocus(heading: HTMLElement | null): void {
  if (document.activeElement === document.body) heading?.focus();
}

export function Heading({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <h1 tabIndex={-1} ref={takeLostFocus}>
      {children}
    </h1>
  );
}
