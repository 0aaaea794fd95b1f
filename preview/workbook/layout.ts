export * from "../../xlsx/layout";
