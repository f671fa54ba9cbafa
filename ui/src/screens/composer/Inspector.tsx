import { Download, Maximize2 } from "lucide-react";
import { useCall } from "../../api/client";
import { IconButton } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { PreviewPane, saveCopy } from "../../components/FilePreview";
import { FindingsAnnouncement } from "../../components/FindingList";
import { Loaded } from "../../components/layout";
import { keyOf } from "../../components/states";
import { Tabs } from "../../components/Tabs";
import { attempt } from "../../components/toasts";
import { XmlView } from "../../components/XmlView";
import { FindingCount } from "../../form/FormTabs";
import { t } from "../../lib/i18n";
import { Checks } from "./Checks";
import { firstFile, flatten, type TreeNode } from "./tree";

export type InspectorTab = "checks" | "preview" | "xml";

interface InspectorProps {
  root: TreeNode;
  selected: TreeNode;
  tab: InspectorTab;
  onTab: (tab: InspectorTab) => void;
  onReveal: (node: TreeNode, path: string) => void;
}

export function Inspector({ root, selected, tab, onTab, onReveal }: InspectorProps) {
  const findings = flatten(root).flatMap((node) => node.findings);
  const tabs = [
    { id: "checks" as const, label: t("ui-checks"), badge: <FindingCount findings={findings} /> },
    { id: "preview" as const, label: t("ui-preview") },
    { id: "xml" as const, label: "XML" },
  ];
  return (
    <aside className="panel fill inspector" data-tab={tab}>
      <Tabs label={t("ui-inspector")} tabs={tabs} current={tab} onChange={onTab}>
        {tab === "checks" && <Checks root={root} onReveal={onReveal} />}
        {tab === "preview" && <PreviewPane file={firstFile(selected)} />}
        {tab === "xml" && <Index key={selected.row.id} node={selected} />}
      </Tabs>
      <FindingsAnnouncement findings={findings} />
    </aside>
  );
}

function Index({ node: { row } }: { node: TreeNode }) {
  const index = useCall("previewIndex", { id: row.id });
  const original = useCall("originalIndex", { id: row.id }).data;
  const label = t(row.state === "draft" ? "ui-index-to-send" : "ui-index-sent", { key: keyOf(row) });
  const content = <Loaded query={index}>{(xml) => <XmlView xml={xml} label={label} />}</Loaded>;
  const larger = (
    <Dialog title={label} wide tall>
      {content}
    </Dialog>
  );
  return (
    <>
      <div className="bar slim">
        <span className="grow clip small">{label}</span>
        {original && (
          <IconButton
            icon={Download}
            label={t("ui-save-original-index")}
            onClick={() => attempt(() => saveCopy({ name: "IndiceSIP.xml", sha256: original }))}
          />
        )}
        <IconButton
          icon={Maximize2}
          label={t("ui-enlarge")}
          disabled={!index.data}
          onClick={() => openDialog(larger)}
        />
      </div>
      {content}
    </>
  );
}
