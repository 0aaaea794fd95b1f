/**
 * Runs in the pane's page before office.js, and gives each build the channel that it expects: the
 * Windows build `window.external`, the web build an end point to the frame around it. Both lead to
 * `window.askExcel`, which the test answers.
 */
/* global window, Microsoft */
const [EXCEL, EXCEL_ON_THE_WEB] = [1, 64];
const [GET_FILE, GET_SLICE, RUN_BATCH, MESSAGE_EVENT] = [77, 80, 93, 33];
const URL_OF_WORKBOOK = "https://example.com/Mine 50% case.xlsx";

window.connectWindows = (requirements) => {
  const list = (items) => ({ toArray: () => items });
  const context = {
    GetAppType: EXCEL,
    GetSolutionRef: "firedamp",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: URL_OF_WORKBOOK,
    GetAppCapabilities: 0,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: "",
    GetSettings: { Read() {} },
    GetHostFullVersion: "16.0",
    GetSupportedMatrix: requirements,
  };
  const answers = {
    [RUN_BATCH]: async ([batch]) => [[200, [], await window.askExcel("run", batch[4])]],
    [GET_FILE]: async () => [1, await window.askExcel("openFile")],
    [GET_SLICE]: async ([, start, size]) => [await window.askExcel("slice", start, size), size],
  };
  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$$3",
    GetContext: () =>
      Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
    Execute: async (id, parameters, done) =>
      done?.(list([0, ...((await answers[id]?.(parameters)) ?? [])])),
    RegisterEvent(id, _, handler, done) {
      if (id === MESSAGE_EVENT) window.tellPane = (entries) => handler(id, list(entries));
      done(list([0]));
    },
  };
};

window.connectWeb = (requirements) => {
  const context = {
    _id: "firedamp",
    _appName: EXCEL_ON_THE_WEB,
    _appVersion: 16,
    _appUILocale: "en-US",
    _dataLocale: "en-US",
    _docUrl: URL_OF_WORKBOOK,
    _clientMode: 0,
    _settings: [],
    _reason: "inserted",
    _osfControlType: 0,
    _hostFullVersion: "16.0",
    _requirementMatrix: requirements,
  };
  let sliceSize;
  const answers = {
    [RUN_BATCH]: async ({ ArrayData }) => ({
      Data: [200, [], await window.askExcel("run", ArrayData[4])],
    }),
    [GET_FILE]: async (parameters) => {
      sliceSize = parameters[1];
      return { 0: 1, 1: await window.askExcel("openFile") };
    },
    [GET_SLICE]: async (parameters) => ({
      0: await window.askExcel("slice", parameters[3] * sliceSize, sliceSize),
      1: sliceSize,
    }),
  };
  const endPoint = {
    async invoke(method, done, parameters) {
      if (method === "ContextActivationManager_getAppContextAsync") return done(0, context);
      const answer = await answers[parameters?.DdaMethod?.DispatchId]?.(parameters);
      done?.(0, { Error: 0, Version: 1, ...answer });
    },
    registerForEvent(_, handler, done, { eventDispId }) {
      if (eventDispId === MESSAGE_EVENT) window.tellPane = (ArrayData) => handler({ ArrayData });
      done(0, { Error: 0 });
    },
  };
  window.name = JSON.stringify({
    hostInfo: "Excel|Web|16.00|en-US||||3",
    xdmInfo: `conversation|firedamp|${window.origin}`,
  });
  window.onWebBuildLoaded = () => {
    Microsoft.Office.Common.XdmCommunicationManager.connect = () => endPoint;
  };
};
