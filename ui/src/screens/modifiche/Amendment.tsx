import { CircleCheck, FilePen } from "lucide-react";
import { useState } from "react";
import { useCall } from "../../api/client";
import { useAmendment, type OpenDraft } from "../../api/drafts";
import { describeError } from "../../api/errors";
import type { AmendmentView, Finding, RecordView } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { Button } from "../../components/Button";
import { FindingList, FindingsAnnouncement } from "../../components/FindingList";
import { EmptyState, Loaded, Loading } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { TwoLines } from "../../components/VirtualTable";
import { FindingCount, FormTabs, sheetsOf } from "../../form/FormTabs";
import { sourceOf, type Reveal } from "../../form/source";
import { t } from "../../lib/i18n";
import { useLastRefusal } from "../composer/Checks";
import { buildTree, describeNode, flatten, nodeAt, type TreeNode } from "../composer/tree";
import { iconOf } from "../composer/TreeRow";
import { AmendmentHeader } from "./AmendmentHeader";
import "./modifiche.css";

/** The editor of a change to a preserved unit: a document to add, or new metadata. */
export function Amendment({ id, field }: { id: string; field?: string }) {
  const open = useAmendment(id);
  const unit = useCall("openRecord", { id });
  if (open.loadError !== undefined) {
    return (
      <EmptyState icon={FilePen} title={describeError(open.loadError).detail}>
        <Button onClick={() => openRecord(id)}>{t("ui-open-unita")}</Button>
      </EmptyState>
    );
  }
  const { view } = open;
  if (!view) return <Loading />;
  return (
    <Loaded query={unit}>{(held) => <Editor open={open} view={view} held={held} field={field} />}</Loaded>
  );
}

interface EditorProps {
  open: OpenDraft<AmendmentView>;
  view: AmendmentView;
  /** The unit as the conservator holds it. */
  held: RecordView;
  field?: string;
}

function Editor({ open, view, held, field }: EditorProps) {
  const { operation, record, findings, form } = view;
  const root = buildTree({ ...held, record, findings });
  const partsOf = (node: TreeNode) => form.parts.filter((part) => node.parts.includes(part.path));
  const nodes = flatten(root).filter((node) => partsOf(node).length > 0);
  const [choice, setChoice] = useState<{ key?: string; reveal?: Reveal }>(
    field ? { key: nodeAt(root, field).key, reveal: { path: field } } : {},
  );
  const first = operation === "addedDocument" ? nodes.find((node) => node.kind === "documento") : root;
  const selected = nodes.find((node) => node.key === choice.key) ?? first ?? root;
  const source = sourceOf(open, view.versamento !== null);

  const latest = useCall("listVersamenti", { query: { record: held.row.id, limit: 1 } }).data?.rows[0];
  const isLatestRefused = latest?.operation === operation && latest.state === "rejected";
  const refusal = useLastRefusal({ versamento: isLatestRefused ? latest.id : null, state: "rejected" });
  const reveal = ({ path }: Finding) => setChoice({ key: nodeAt(root, path).key, reveal: { path } });
  return (
    <div className="composer fill">
      <AmendmentHeader open={open} view={view} row={held.row} onBlocked={reveal} />
      <div className="page-body fill">
        <Notice tone="info">
          {t(view.versamento === null ? `ui-about-${operation}` : "ui-amendment-sent")}
        </Notice>
        <div className="split">
          <nav className="panel fill content-pane amended-parts" aria-label={t("ui-amended-parts")}>
            <div className="scroll">
              {nodes.map((node) => {
                const Icon = iconOf(node);
                return (
                  <button
                    key={node.key}
                    type="button"
                    className="line"
                    aria-current={node === selected}
                    onClick={() => setChoice({ key: node.key })}
                  >
                    <Icon className="muted" />
                    <div className="grow">
                      <TwoLines first={node.name} second={describeNode(node)} />
                    </div>
                    <FindingCount findings={node.findings} />
                  </button>
                );
              })}
            </div>
          </nav>
          <section className="panel fill form-pane">
            <FormTabs
              subject={selected.key}
              sheets={partsOf(selected).flatMap((part) => sheetsOf(part, source))}
              reveal={choice.reveal}
            />
          </section>
          <section className="panel fill inspector">
            <header className="bar">
              <h2>{t("ui-checks")}</h2>
            </header>
            <FindingsAnnouncement findings={findings} />
            {findings.length + refusal.length === 0 ? (
              <EmptyState icon={CircleCheck} tone="good" title={t("ui-no-errors")} />
            ) : (
              <div className="scroll findings">
                <FindingList findings={findings} onPick={reveal} />
                {refusal.length > 0 && <h3>{t("ui-last-refusal")}</h3>}
                <FindingList findings={refusal} onPick={reveal} />
              </div>
            )}
          </section>
        </div>
      </div>
    </div>
  );
}
