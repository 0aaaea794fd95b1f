export { dynamicArrayMetadata } from "../../xlsx/write";
