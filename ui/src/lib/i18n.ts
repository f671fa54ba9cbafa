import { FluentBundle, FluentResource, type FluentVariable } from "@fluent/bundle";
import CAUSES from "../../../assets/i18n/causes-it.json";
import type { Message } from "../api/generated";
import { createPreference } from "./preferences";

type Language = "it" | "en";
type Arguments = Record<string, FluentVariable>;

const SOURCES = import.meta.glob<string>("../../../assets/i18n/*/*.ftl", {
  query: "?raw",
  import: "default",
  eager: true,
});

function load(language: Language) {
  // Isolation marks would travel with text that is copied out of the window.
  const bundle = new FluentBundle(language, { useIsolating: false });
  for (const [path, source] of Object.entries(SOURCES)) {
    if (path.includes(`/i18n/${language}/`)) bundle.addResource(new FluentResource(source));
  }
  return bundle;
}

const BUNDLES = { it: load("it"), en: load("en") };

export const languageChoice = createPreference("language", ["system", "it", "en"]);

export function language(): Language {
  const choice = languageChoice.get();
  if (choice !== "system") return choice;
  return navigator.language.startsWith("it") ? "it" : "en";
}

/** The text of `id` or `id.attribute`, if there is one. */
export function translate(key: string, args?: Arguments): string | undefined {
  const [id = "", attribute] = key.split(".");
  const bundle = BUNDLES[language()];
  const message = bundle.getMessage(id);
  const pattern = attribute ? message?.attributes[attribute] : message?.value;
  // With a list to collect them, a missing argument is shown by name and does not throw.
  return pattern ? bundle.formatPattern(pattern, args, []) : undefined;
}

export const t = (key: string, args?: Arguments) => translate(key, args) ?? key;

/**
 * The argument `detail` holds a library's own English. Italian gives its cause instead, with the
 * names that it quotes, as the command line does. A single word, such as a version, is no English.
 */
function italianCause(detail: string) {
  const lower = detail.toLowerCase();
  const causes = CAUSES as [phrases: string[], cause: string][];
  const found = causes.find(([phrases]) => phrases.some((phrase) => lower.includes(phrase)));
  if (!found || (found === causes.at(-1) && !detail.includes(" "))) return detail;
  const names = detail.split(/[`']/).filter((name, index) => index % 2 === 1 && !name.includes(" "));
  return names.length === 0 ? found[1] : `${found[1]}: ${names.join(", ")}`;
}

/** A message of the core, in the reader's language. */
export function say({ id, args }: Message) {
  const { detail } = args;
  return t(
    id,
    language() === "it" && typeof detail === "string" ? { ...args, detail: italianCause(detail) } : args,
  );
}
