import { useSyncExternalStore, type ComponentProps, type ReactNode } from 'react';

export const taskPath = (name: string): string => `/tasks/${encodeURIComponent(name)}`;
export const notesPath = (name: string): string => `${taskPath(name)}/notes`;

export function navigate(path: string, { replace = false } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', path);
  dispatchEvent(new PopStateEvent('popstate'));
}

function subscribe(listener: () => void): () => void {
  addEventListener('popstate', listener);
  return () => removeEventListener('popstate', listener);
}

/** The name in `/tasks/:name` or `/tasks/:name/notes`, or `undefined` on the list. */
export function useRoute(): { name: string | undefined; isNotes: boolean } {
  const path = useSyncExternalStore(subscribe, () => location.pathname);
  const [, encoded, notes] = /^\/tasks\/([^/]+)(\/notes)?$/.exec(path) ?? [];
  return { name: encoded && decodeURIComponent(encoded), isNotes: !!notes };
}

export function Link({ href, ...rest }: ComponentProps<'a'> & { href: string }): ReactNode {
  return (
    <a
      {...rest}
      href={href}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey) return;
        event.preventDefault();
        navigate(href);
      }}
    />
  );
}
