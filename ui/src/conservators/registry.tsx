import type { ComponentType } from "react";
import type { Conservatore } from "../api/generated";
import { ManifestSchema } from "./dax";

/** By the name of a provider. Most need nothing here, since their form comes from the core. */
const PANELS: Partial<Record<string, ComponentType<{ account: Conservatore }>>> = { dax: ManifestSchema };

/** What an account needs beyond the fields of its form. */
export function AccountPanel({ account }: { account: Conservatore }) {
  const Panel = PANELS[account.tipo];
  return Panel ? <Panel account={account} /> : null;
}
