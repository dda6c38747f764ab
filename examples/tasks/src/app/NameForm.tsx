import { useState, type ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly action: string;
  readonly onSubmit: (text: string) => void;
}

/** One text field and a button. */
export function NameForm({ label, action, onSubmit }: Props): ReactNode {
  const [text, setText] = useState('');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(text.trim());
        setText('');
      }}
    >
      <input
        required
        pattern=".*[\p{L}\p{N}].*"
        title="Use at least one letter or digit."
        aria-label={label}
        placeholder={label}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button>{action}</button>
    </form>
  );
}
