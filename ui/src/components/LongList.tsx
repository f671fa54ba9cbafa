import { useState, type ReactNode } from "react";
import type { Message } from "../api/generated";
import { say, t } from "../lib/i18n";
import { Button } from "./Button";

const SHOWN_AT_FIRST = 50;

interface LongListProps<Item> {
  className?: string;
  items: Item[];
  /** For paper, where nobody can ask for more. */
  showsAll?: boolean;
  children: (item: Item, index: number) => ReactNode;
}

/** A list that may run to thousands, and so grows on request. */
export function LongList<Item>({ className, items, showsAll, children }: LongListProps<Item>) {
  const [limit, setLimit] = useState(SHOWN_AT_FIRST);
  const shown = showsAll ? items : items.slice(0, limit);
  return (
    <>
      <ul className={className}>{shown.map(children)}</ul>
      {items.length > shown.length && (
        <Button onClick={() => setLimit(limit * 5)}>
          {t("ui-show-more", { count: items.length - shown.length })}
        </Button>
      )}
    </>
  );
}

export function MessageList({ messages }: { messages: Message[] }) {
  return (
    <LongList className="bullets" items={messages}>
      {(message, index) => <li key={index}>{say(message)}</li>}
    </LongList>
  );
}
