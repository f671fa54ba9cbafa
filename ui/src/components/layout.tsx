import type { UseQueryResult } from "@tanstack/react-query";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { t } from "../lib/i18n";
import type { Tone } from "./Badge";
import { Button } from "./Button";
import { ErrorNotice } from "./Notice";

interface PageProps {
  title: string;
  subtitle: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, subtitle, actions, children }: PageProps) {
  return (
    <>
      <header className="page-header">
        <div className="grow">
          <h1>{title}</h1>
          <p className="muted small clip">{subtitle}</p>
        </div>
        {actions}
      </header>
      <div className="page-body fill">{children}</div>
    </>
  );
}

interface EmptyStateProps {
  icon: LucideIcon;
  tone?: Tone;
  title: string;
  text?: string;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, tone, title, text, children }: EmptyStateProps) {
  return (
    <div className={`empty ${tone ? `tone-${tone}` : ""}`}>
      <Icon />
      <h2>{title}</h2>
      {text && <p>{text}</p>}
      {children && <div className="row wrap">{children}</div>}
    </div>
  );
}

/** Shows a query's answer, or that it is on its way, or why it failed. */
export function Loaded<T>({
  query,
  remedy,
  children,
}: {
  query: UseQueryResult<T>;
  /** Offered after a failure, beside trying again. */
  remedy?: ReactNode;
  children: (data: T) => ReactNode;
}) {
  if (query.isError) {
    const retry = (
      <>
        <Button onClick={() => void query.refetch()}>{t("ui-try-again")}</Button>
        {remedy}
      </>
    );
    return (
      <div className="pad load-failure">
        <ErrorNotice error={query.error} actions={retry} />
      </div>
    );
  }
  if (query.data !== undefined) return children(query.data);
  return <Loading />;
}

export function Loading() {
  return (
    <div className="empty" role="status" aria-label={t("ui-loading")}>
      <LoaderCircle className="spin" />
    </div>
  );
}

/** Labelled values. Those without a value are left out. */
export function Facts({ facts }: { facts: [label: string, value: ReactNode][] }) {
  return (
    <dl className="facts">
      {facts
        .filter(([, value]) => Boolean(value) || value === 0)
        .map(([label, value], index) => (
          <Fragment key={index}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}

export function Progress({ done, total, label }: { done: number; total: number; label: string }) {
  const percent = total > 0 ? Math.min(100, Math.floor((100 * done) / total)) : 0;
  return (
    <div className="progress" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div style={{ width: `${percent}%` }} />
    </div>
  );
}

export function Section({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}) {
  return (
    <section className="section">
      <header className="row">
        <h3 className="grow">{title}</h3>
        {actions}
      </header>
      {children}
    </section>
  );
}
