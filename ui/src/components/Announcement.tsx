/** Unseen. A screen reader says the text whenever it changes, so keep it mounted, and its changes few. */
export function Announcement({ text }: { text: string }) {
  // `aria-live` is spelt out because an open dialog hides all else from screen readers.
  return (
    <p className="hidden-label announcement" role="status" aria-live="polite">
      {text}
    </p>
  );
}
