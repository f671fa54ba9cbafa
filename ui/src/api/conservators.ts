import { useCall } from "./client";
import type { Abilities } from "./generated";

/** The conservators that can do this. */
export function useAbleTo(ability: keyof Abilities) {
  return useCall("queueStatus", {}).data?.filter(({ abilities }) => abilities[ability]) ?? [];
}
