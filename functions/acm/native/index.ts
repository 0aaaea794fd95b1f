export * from "./emissions";
export * from "./overlap";
export * from "./wells";
