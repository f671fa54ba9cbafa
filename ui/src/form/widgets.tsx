import { BookPlus, BookUser, Eye, FileUp, Search, X } from "lucide-react";
import { act } from "../api/actions";
import { useCall } from "../api/client";
import type { CatalogueImport, Field, Kind, RecordRow, Soggetto } from "../api/generated";
import { toastUndo } from "../api/history";
import { Button, IconButton } from "../components/Button";
import { Dialog, openDialog } from "../components/Dialog";
import { MessageList } from "../components/LongList";
import { PickDialog } from "../components/PickDialog";
import { RecordPicker } from "../components/RecordPicker";
import { attempt, toast } from "../components/toasts";
import { XmlView } from "../components/XmlView";
import { say, t } from "../lib/i18n";
import { asText, valueAt } from "../lib/paths";
import { pickFile } from "../lib/pickers";
import { Caption, FieldFindings, Help } from "./annotations";
import type { FieldProps } from "./Fields";
import { restoring, useForm } from "./source";

/** The help that a group's widget adds beside its heading. */
export function GroupTools({ field, path }: { field: Field; path: string }) {
  if (useForm().readOnly) return null;
  switch (field.widget) {
    case "soggetto":
      return <AddressBookTools path={path} />;
    case "chiaveUnita":
      return <KeyPicker kind="unita" path={path} />;
    case "chiaveFascicolo":
      return <KeyPicker kind="fascicolo" path={path} />;
    case "tracciato":
      return <ImportXsd path={path} label={t("ui-import-xsd")} />;
    default:
      return null;
  }
}

function KeyPicker({ kind, path }: { kind: Kind; path: string }) {
  const form = useForm();
  function fill({ registro, anno, numero }: RecordRow) {
    form.set(path, {
      ...(kind === "unita" && { registro: registro ?? "" }),
      anno: String(anno ?? ""),
      numero,
    });
  }
  const picker = <RecordPicker title={t(`ui-choose-${kind}`)} query={{ kind }} onPick={fill} />;
  return (
    <Button variant="quiet" icon={Search} onClick={() => openDialog(picker)}>
      {t("ui-find-in-archive")}
    </Button>
  );
}

export const nameOf = ({ tipo, cognome, nome, denominazione }: Soggetto) =>
  (tipo === "PF" ? `${cognome} ${nome}` : denominazione).trim();

/** The address book, and a way to fill the soggetto at `path` from it. Its role and events stay. */
export function useAddressBook(path: string) {
  const form = useForm();
  const known = useCall("catalogue", {}).data?.soggetti ?? [];
  const current = valueAt(form.value, path) as Partial<Soggetto> | undefined;
  const fill = (soggetto: Soggetto) =>
    form.set(path, { ...soggetto, ruolo: current?.ruolo || soggetto.ruolo, eventi: current?.eventi ?? [] });
  return { known, current, fill };
}

function AddressBookTools({ path }: { path: string }) {
  const { known, current, fill } = useAddressBook(path);
  const entries = known.map((soggetto) => ({
    name: nameOf(soggetto),
    detail: soggetto.identificativi[0]?.codice,
    pick: () => fill(soggetto),
  }));
  async function remember() {
    await act("rememberSoggetto", { soggetto: current as Soggetto });
    toast({ title: t("ui-remembered") });
  }
  const picker = (
    <PickDialog title={t("ui-address-book")} empty={t("ui-address-book-empty")} entries={entries} />
  );
  return (
    <>
      <Button variant="quiet" icon={BookUser} onClick={() => openDialog(picker)}>
        {t("ui-address-book")}
      </Button>
      <IconButton
        icon={BookPlus}
        label={t("ui-remember")}
        disabled={!current?.cognome && !current?.denominazione}
        onClick={() => attempt(remember)}
      />
    </>
  );
}

/** Says what an import took into the catalogue, and names whatever it could not. */
export function showImportNotes({ notes }: CatalogueImport) {
  openDialog(
    <Dialog title={t("ui-catalogue-imported")}>
      <MessageList messages={notes} />
      <p className="muted">{t("ui-catalogue-imported.help")}</p>
    </Dialog>,
  );
}

function ImportXsd({ path: at, label }: { path: string; label: string }) {
  async function run() {
    const path = await pickFile(["xsd"]);
    if (path) showImportNotes(await act("importXsd", { path, at }));
  }
  return (
    <Button variant="quiet" icon={FileUp} onClick={() => attempt(run)}>
      {label}
    </Button>
  );
}

export function XsdField({ field, path, required }: FieldProps) {
  const form = useForm();
  const xsd = asText(valueAt(form.value, path));
  const name = say(field.label);
  const viewer = (
    <Dialog title={name} wide>
      <XmlView xml={xsd} label={name} />
    </Dialog>
  );
  function clear() {
    form.set(path, "");
    toastUndo(t("ui-removed-item", { name }), restoring(form, path, xsd, ""));
  }
  return (
    <div className="field whole" data-path={path}>
      <div className="row">
        <span className="field-label">
          <Caption field={field} required={required} />
        </span>
        <span className="muted small grow">{t(xsd ? "ui-xsd-present" : "ui-xsd-absent")}</span>
        {xsd && <IconButton icon={Eye} label={t("ui-view")} onClick={() => openDialog(viewer)} />}
        {xsd && <IconButton icon={X} label={t("ui-remove")} onClick={clear} />}
        <ImportXsd path={path} label={t("ui-choose-xsd")} />
      </div>
      <FieldFindings path={path} />
      <Help field={field} />
    </div>
  );
}
