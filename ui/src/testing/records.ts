/** Records for tests, with only the values that the window's logic reads. */
import type {
  Componente,
  ContentUnit,
  Documento,
  Finding,
  RecordRow,
  RecordView,
  Ruolo,
  State,
} from "../api/generated";

export const finding = (path: string, code = "PROVA") => ({ path, code }) as Finding;

/** Its id is its name. */
export const component = (nome: string, ...sottocomponenti: Componente[]) =>
  ({ id: nome, nome, file: { sha256: `hash of ${nome}` }, sottocomponenti }) as Componente;

/** Without components, it is the one file `id.pdf`. */
export const documento = (id: string, ruolo: Ruolo, componenti = [component(`${id}.pdf`)]) =>
  ({ id, ruolo, descrizione: id, tipo: "", componenti }) as Documento;

export function unit(
  id: string,
  documenti: Documento[] = [],
  state: State = "draft",
  findings: Finding[] = [],
) {
  return { row: { id, kind: "unita", oggetto: id, state }, unita: { documenti }, findings } as ContentUnit;
}

export const unitView = ({ row, unita, findings }: ContentUnit) =>
  ({ row, record: { ...unita, kind: "unita" }, findings }) as RecordView;

/** An entry with no unit names one by its key, `PG-2020-7`. */
export function fascicoloView(
  entries: [unit: ContentUnit | null, sottofascicolo?: string][],
  state: State = "draft",
  findings: Finding[] = [],
) {
  const chiave = { registro: "PG", anno: "2020", numero: "7" };
  const contenuto = entries.map(([, sottofascicolo = ""]) => ({ chiave, sottofascicolo }));
  return {
    row: { id: "pratica", kind: "fascicolo", oggetto: "pratica", state } as RecordRow,
    record: { kind: "fascicolo", contenuto },
    content: entries.map(([held]) => held),
    findings,
  } as RecordView;
}
