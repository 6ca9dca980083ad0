// The family's fields that are in `extraFields`.

export { Topic, TTL, Urgency } from "./delivery.ts";
