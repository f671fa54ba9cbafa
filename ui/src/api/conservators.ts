import { useCall } from "./client";

/** The conservators that answer about states, retrieval by key, amendments and annulments. */
export function useFollowingUp() {
  return useCall("queueStatus", {}).data?.filter((status) => status.followsUp) ?? [];
}
