import { Plus, SlidersHorizontal } from "lucide-react";
import { useState } from "react";
import { useMapping, type OpenDraft } from "../../api/drafts";
import type { MappingView } from "../../api/generated";
import { goBack } from "../../app/navigation";
import { Button, IconButton } from "../../components/Button";
import { FindingsAnnouncement } from "../../components/FindingList";
import { Loading } from "../../components/layout";
import { ErrorNotice } from "../../components/Notice";
import { Tabs } from "../../components/Tabs";
import { FindingCount } from "../../form/FormTabs";
import { t } from "../../lib/i18n";
import { isWithin } from "../../lib/paths";
import { Details } from "./Details";
import { MappaturaHeader } from "./MappaturaHeader";
import "./mappature.css";
import { isDefault, ruleName } from "./model";
import { Preview } from "./Preview";
import { SourceTree } from "./SourceTree";
import { Targets } from "./Targets";
import { THE_RULE, useEditor, type Editor } from "./useEditor";

/** The mapping editor: sources on the left, the class's fields beside them, then details and preview. */
export function Mappatura({ id }: { id: string }) {
  const open = useMapping(id);
  if (open.view) return <Panes id={id} open={open} view={open.view} />;
  if (open.loadError === undefined) return <Loading />;
  return (
    <div className="pad">
      <ErrorNotice error={open.loadError} actions={<Button onClick={goBack}>{t("ui-back")}</Button>} />
    </div>
  );
}

function Panes({ id, open, view }: { id: string; open: OpenDraft<MappingView>; view: MappingView }) {
  const editor = useEditor(id, open, view);
  const [hovered, setHovered] = useState<string>();
  const tabs = [
    { id: "preview" as const, label: t("ui-preview"), badge: <FindingCount findings={editor.findings} /> },
    { id: "details" as const, label: t("ui-map-details") },
  ];
  return (
    <>
      <MappaturaHeader editor={editor} />
      <div className="page-body fill" onKeyDown={({ key }) => key === "Escape" && editor.pick(undefined)}>
        <Rules editor={editor} />
        <div className="split">
          <SourceTree editor={editor} onHover={setHovered} />
          <Targets editor={editor} hovered={hovered} />
          <aside className="panel fill map-side">
            <Tabs label={t("ui-map-details")} tabs={tabs} current={editor.tab} onChange={editor.setTab}>
              {editor.tab === "preview" ? <Preview editor={editor} /> : <Details editor={editor} />}
            </Tabs>
            <FindingsAnnouncement findings={editor.findings} />
          </aside>
        </div>
      </div>
    </>
  );
}

function Rules({ editor }: { editor: Editor }) {
  const { rules } = editor.mapping;
  function add() {
    const ruolo = rules.some(({ selector }) => isDefault(selector)) ? "principale" : "";
    const selector = { ruolo, tipoDocumento: "", tipoComponente: "", tipoSottocomponente: "" };
    editor.open.draft.edit("rules", [...rules, { selector, sources: {} }]);
    editor.setRule(rules.length);
    editor.select(THE_RULE);
  }
  return (
    <div className="row wrap map-rules" role="group" aria-label={t("ui-map-rules")}>
      <span className="muted">{t("ui-map-rules")}</span>
      {rules.map(({ selector }, index) => (
        <button
          key={index}
          type="button"
          className="map-rule"
          aria-pressed={index === editor.rule}
          onClick={() => editor.setRule(index)}
        >
          {ruleName(selector)}
          <FindingCount findings={editor.findings.filter(({ path }) => isWithin(path, `rules/${index}`))} />
        </button>
      ))}
      {rules.length > 0 && (
        <IconButton
          icon={SlidersHorizontal}
          label={t("ui-map-edit-rule")}
          onClick={() => editor.select(THE_RULE)}
        />
      )}
      <Button variant="quiet" icon={Plus} onClick={add}>
        {t("ui-map-add-rule")}
      </Button>
    </div>
  );
}
