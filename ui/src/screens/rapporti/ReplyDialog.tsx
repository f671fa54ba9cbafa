import { useState } from "react";
import { call } from "../../api/client";
import type { ReplyView } from "../../api/generated";
import { Dialog, openDialog } from "../../components/Dialog";
import { Facts } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { Tabs } from "../../components/Tabs";
import { XmlView } from "../../components/XmlView";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { fileNameOf, pickFile } from "../../lib/pickers";
import { RapportoBody } from "./RapportoBody";

export async function openReplyFile() {
  const path = await pickFile(["xml"]);
  if (path) openDialog(<ReplyDialog name={fileNameOf(path)} reply={await call("openReply", { path })} />);
}

/** Nothing of ours stands beside such a reply, so it is never shown as accepted. */
function ReplyDialog({ name, reply: { rapporto, xml } }: { name: string; reply: ReplyView }) {
  const [tab, setTab] = useState("plain");
  const tabs = ["plain", "reply"].map((id) => ({ id, label: t(`ui-rapporto-tab-${id}`) }));
  return (
    <Dialog title={name} wide tall>
      <Tabs label={name} tabs={tabs} current={tab} onChange={setTab}>
        {tab === "reply" ? (
          <XmlView xml={xml} label={name} />
        ) : (
          <div className="scroll pad stack" tabIndex={0}>
            <Notice
              tone={rapporto.outcome === "negative" ? "bad" : "neutral"}
              title={t(`outcome-${rapporto.outcome}`)}
            >
              {t("ui-open-reply.help")}
            </Notice>
            <Facts
              facts={[
                [t("ui-issued-at"), showInstant(rapporto.issuedAt, true)],
                [t("ui-urn"), rapporto.urn && <code>{rapporto.urn}</code>],
              ]}
            />
            <RapportoBody rapporto={rapporto} />
          </div>
        )}
      </Tabs>
    </Dialog>
  );
}
