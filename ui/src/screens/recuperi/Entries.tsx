import { Eye, File, FolderOpen } from "lucide-react";
import { useState } from "react";
import { useCall } from "../../api/client";
import type { Recupero, RecuperoEntry } from "../../api/generated";
import { Dialog, openDialog } from "../../components/Dialog";
import { PreviewView } from "../../components/FilePreview";
import { SearchBox } from "../../components/inputs";
import { Loaded, Section } from "../../components/layout";
import { LongList } from "../../components/LongList";
import { t } from "../../lib/i18n";
import { showSize } from "../../lib/numbers";
import { matches } from "../../lib/search";
import "./recuperi.css";

const SEARCHED_FROM = 12;

const folderOf = ({ name }: RecuperoEntry) => name.slice(0, name.lastIndexOf("/") + 1);

/** The files of a package, folder by folder. Each opens its preview. */
export function Entries({ recupero: { id, entries } }: { recupero: Recupero }) {
  const [search, setSearch] = useState("");
  const found = entries
    .filter(({ name, originalName }) => matches(`${name} ${originalName ?? ""}`, search))
    .sort((a, b) => folderOf(a).localeCompare(folderOf(b)));
  const searchBox = entries.length >= SEARCHED_FROM && (
    <SearchBox label={t("ui-search")} value={search} onChange={setSearch} />
  );
  return (
    <Section title={t("ui-package-files", { count: entries.length })} actions={searchBox}>
      <LongList className="entries" items={found}>
        {(entry, index) => {
          const previous = found[index - 1];
          const folder = folderOf(entry);
          return (
            <li key={entry.position}>
              {folder !== (previous ? folderOf(previous) : "") && (
                <p className="row folder break">
                  <FolderOpen className="muted" />
                  {folder}
                </p>
              )}
              <Entry id={id} entry={entry} />
            </li>
          );
        }}
      </LongList>
      {found.length === 0 && <p className="muted">{t("ui-no-results")}</p>}
    </Section>
  );
}

function Entry({ id, entry }: { id: number; entry: RecuperoEntry }) {
  const folder = folderOf(entry);
  const ownName = entry.name.slice(folder.length);
  const title = entry.originalName ?? ownName;
  return (
    <button
      type="button"
      className={`row entry ${folder ? "nested" : ""}`}
      title={t("ui-view")}
      onClick={() => openDialog(<EntryDialog id={id} name={entry.name} title={title} />)}
    >
      <File className="muted" />
      <span className="grow">
        <span className="block break">{title}</span>
        {title !== ownName && <span className="block muted small clip">{ownName}</span>}
      </span>
      {entry.unchecked && <span className="muted small">{t("ui-entry-unchecked")}</span>}
      <span className="muted small">{showSize(entry.size)}</span>
      <Eye />
    </button>
  );
}

function EntryDialog({ id, name, title }: { id: number; name: string; title: string }) {
  return (
    <Dialog title={title} wide tall>
      <Loaded query={useCall("previewEntry", { id, name }, { isConstant: true })}>
        {(preview) => <PreviewView preview={preview} name={title} advice={t("ui-entry-no-preview")} />}
      </Loaded>
    </Dialog>
  );
}
