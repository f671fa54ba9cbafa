import { Component, type ReactNode } from "react";
import { Button } from "../components/Button";
import { ErrorNotice } from "../components/Notice";
import { t } from "../lib/i18n";

/** Keeps a fault in one screen from blanking the whole window. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  override render() {
    if (this.state.error === undefined) return this.props.children;
    const retry = <Button onClick={() => this.setState({ error: undefined })}>{t("ui-try-again")}</Button>;
    return (
      <div className="pad">
        <ErrorNotice error={this.state.error} actions={retry} />
      </div>
    );
  }
}
