export * from "./emissions";
export * from "./wells";
