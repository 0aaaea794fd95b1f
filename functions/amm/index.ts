export * from "./curve";
export * from "./measured";
