export * from "./combustion";
export * from "./energy";
export * from "./leakage";
