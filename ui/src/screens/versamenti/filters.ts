import type { VersamentoQuery } from "../../api/generated";
import type { VersamentiFilter } from "../../app/navigation";
import { REFUSED, UNDER_WAY } from "../../components/states";

/** What each filter lists. Panoramica counts with these same queries, so a count is always its list. */
export const FILTERS: Record<VersamentiFilter, VersamentoQuery> = {
  all: {},
  "under-way": { states: UNDER_WAY, current: true },
  delivered: { states: ["delivered"] },
  refused: { states: REFUSED, current: true },
  accepted: { states: ["accepted"] },
};
