import { ArrowLeft, BookCheck, Download, History, RefreshCw, Tag, Trash2 } from "lucide-react";
import { act } from "../../api/actions";
import { call } from "../../api/client";
import { saveDrafts } from "../../api/drafts";
import { go } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button, IconButton } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { MoreMenu, type MenuEntry } from "../../components/Menu";
import { saveAs } from "../../components/saveAs";
import { SaveState } from "../../components/SaveState";
import { PublicationBadge } from "../../components/states";
import { toast } from "../../components/toasts";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { isUnlinked } from "./model";
import { askStart } from "./StartDialog";
import { THE_CLASS, type Editor } from "./useEditor";

const toList = () => go({ screen: "configurazione", pane: "mappings" });

function confirm(title: string, text: string, run: () => unknown) {
  openDialog(
    <Dialog title={title} action={{ label: title, danger: true, run }}>
      <p>{text}</p>
    </Dialog>,
  );
}

export function MappaturaHeader({ editor }: { editor: Editor }) {
  const { id, view, mapping } = editor;

  async function publish() {
    const { findings } = await act("openMapping", { id });
    if (findings.some((finding) => finding.severity === "error")) {
      editor.setTab("preview");
      return toast({ tone: "warn", title: t("ui-publish-blocked") });
    }
    if (isUnlinked(mapping)) return confirm(t("ui-map-publish-anyway"), t("ui-map-unlinked"), putInForce);
    await putInForce();
  }

  async function putInForce() {
    const { versions } = await act("publishMapping", { id });
    toast({
      title: t("ui-published", { version: String(versions[0]?.version) }),
      detail: t("ui-map-published"),
    });
  }

  function exportMapping() {
    return saveAs(`${t("ui-map-mapping")} ${mapping.tipologia}.json`, (path) =>
      act("exportMapping", { id, path }),
    );
  }

  async function restore(version: number) {
    const run = () => act("restoreMapping", { id, version });
    if (!view.unpublished) return void (await run());
    confirm(t("ui-discard-changes"), t("ui-map-discard", { version: String(version) }), run);
  }

  async function remove() {
    await saveDrafts();
    await call("removeMapping", { id });
    toList();
  }

  const entries = (): MenuEntry[] => [
    {
      label: t("ui-map-restore"),
      icon: History,
      submenu: view.versions.map(({ version, at }) => ({
        label: `${t("ui-version", { version: String(version) })} · ${showInstant(at)}`,
        run: () => restore(version),
      })),
    },
    { label: t("ui-map-export"), icon: Download, run: exportMapping },
    { label: t("ui-map-restart"), icon: RefreshCw, run: () => askStart({ tipologia: mapping.tipologia }) },
    "separator",
    {
      label: t("ui-map-remove"),
      icon: Trash2,
      danger: true,
      run: () => confirm(t("ui-map-remove"), t("ui-map-remove.help", { name: mapping.tipologia }), remove),
    },
  ];
  return (
    <header className="page-header">
      <IconButton icon={ArrowLeft} label={t("ui-back")} onClick={toList} />
      <div className="grow">
        <h1 className="clip">
          {mapping.tipologia} → {mapping.classCode || t("ui-map-no-class")}
        </h1>
        <p className="muted small clip">{t("ui-map-how")}</p>
      </div>
      <SaveState drafts={[editor.open]} />
      <PublicationBadge {...view} />
      <Button icon={Tag} onClick={() => editor.select(THE_CLASS)}>
        {t("ui-map-class")}
      </Button>
      <MoreMenu entries={entries} />
      <ActionButton variant="primary" icon={BookCheck} disabled={!view.unpublished} run={publish}>
        {t("ui-publish")}
      </ActionButton>
    </header>
  );
}
