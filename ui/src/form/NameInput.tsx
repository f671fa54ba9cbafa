import { createContext } from "react";
import { Combobox } from "../components/Combobox";
import type { InputProps } from "./ScalarField";
import { nameOf, useAddressBook } from "./widgets";

/** The path of the soggetto that is being drawn, if the address book can complete it. */
export const SoggettoPath = createContext<string | null>(null);

export const NAME_KEYS = ["cognome", "denominazione"];

/** A name that completes, with all the rest of its soggetto, from the address book. */
export function NameInput({ soggetto: path, ...input }: InputProps & { soggetto: string }) {
  const { known, fill } = useAddressBook(path);
  const suggestions = known.map((soggetto) => ({
    value: nameOf(soggetto),
    detail: soggetto.identificativi[0]?.codice,
    soggetto,
  }));
  return <Combobox {...input} suggestions={suggestions} onPick={({ soggetto }) => fill(soggetto)} />;
}
