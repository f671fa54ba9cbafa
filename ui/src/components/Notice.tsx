import type { ReactNode } from "react";
import { describeError } from "../api/errors";
import { TONE_ICONS, type Tone } from "./Badge";

interface NoticeProps {
  tone: Tone;
  title?: string;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone, title, actions, children }: NoticeProps) {
  const Icon = TONE_ICONS[tone];
  return (
    <div className={`notice tone-${tone}`} role={tone === "bad" ? "alert" : undefined}>
      <Icon />
      <div className="grow">
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
      </div>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

export function ErrorNotice({ error, actions }: { error: unknown; actions?: ReactNode }) {
  const { title, detail } = describeError(error);
  return (
    <Notice tone="bad" title={title} actions={actions}>
      {detail}
    </Notice>
  );
}
