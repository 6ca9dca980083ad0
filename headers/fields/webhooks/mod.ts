export * from "./extra.ts";
