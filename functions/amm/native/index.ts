export { AMM_DECLINE, AMM_ELIGIBLE, AMM_FLOW, AMM_IPCC } from "./curve";
export * from "./fit";
export * from "./measured";
