import { say, t } from "../lib/i18n";
import type { ApiError, ErrorKind, Message } from "./generated";

export function isApiError(error: unknown): error is ApiError {
  return typeof error === "object" && error !== null && "kind" in error && "message" in error;
}

/** An error of the window's own making, shown as the core's are. */
export const failure = (kind: ErrorKind, message: Message) =>
  Object.assign(new Error(), { kind, message }) as Error;

export function describeError(error: unknown) {
  if (isApiError(error)) return { title: t(`ui-error-${error.kind}`), detail: say(error.message) };
  return { title: t("ui-error-unexpected"), detail: t("ui-error-unexpected.help", { cause: String(error) }) };
}
