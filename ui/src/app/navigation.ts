import type { Kind, State } from "../api/generated";
import { createStore } from "../lib/store";

export type VersamentiFilter = "all" | "under-way" | "delivered" | "refused" | "accepted";

export type CustodiaTab = "integrity" | "copies" | "trail" | "retention";

/** These units, or without `ids` all those of the fascicolo. */
export interface WorksheetScope {
  fascicolo?: string;
  ids?: string[];
}

export type Route =
  | { screen: "panoramica" | "cerca" }
  | { screen: "custodia"; tab?: CustodiaTab }
  | { screen: "fascicoli" | "documenti"; state?: State }
  | { screen: "composer" | "modifica"; id: string; field?: string }
  | { screen: "versamenti"; id?: number; filter?: VersamentiFilter }
  | { screen: "rapporti" | "recuperi" | "annullamenti" | "migrazioni"; id?: number }
  | { screen: "mappatura"; id: string }
  | ({ screen: "worksheet" } & WorksheetScope)
  | { screen: "configurazione"; pane?: string };

export type Screen = Exclude<Route["screen"], "composer" | "modifica" | "mappatura" | "worksheet">;

const HOME: Route = { screen: "panoramica" };
const LONGEST_HISTORY = 50;

export const route = createStore<Route>(HOME);
let history: Route[] = [];

export function go(next: Route) {
  if (JSON.stringify(next) === JSON.stringify(route.get())) return;
  history = [...history, route.get()].slice(-LONGEST_HISTORY);
  route.set(next);
}

export const goBack = () => route.set(history.pop() ?? HOME);

export const openRecord = (id: string, field?: string) => go({ screen: "composer", id, field });

export const openAmendment = (id: string, field?: string) => go({ screen: "modifica", id, field });

export const openWorksheet = (scope: WorksheetScope) => go({ screen: "worksheet", ...scope });

export const openList = (kind: Kind, state?: State) =>
  go({ screen: kind === "fascicolo" ? "fascicoli" : "documenti", state });

const forgetters: (() => void)[] = [];

/** What a screen keeps from one visit to the next, until another archive is opened. */
export function createMemory<T>(initial: T) {
  const memory = createStore(initial);
  forgetters.push(() => memory.set(initial));
  return memory;
}

/** For a newly opened archive, where the places visited before mean nothing. */
export function startAt(first: Route = HOME) {
  history = [];
  forgetters.forEach((forget) => forget());
  route.set(first);
}
