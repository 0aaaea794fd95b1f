/** What the Office application says about itself. */

export interface HostFacts {
  readonly host: string;
  readonly platform: string;
  readonly version: string;
  /** The newest version of ExcelApi that it has. */
  readonly excelApi: string;
}

/** Resolves to whether the page is inside Excel. */
export async function whenReady(): Promise<boolean> {
  const { host } = await Office.onReady();
  return String(host) === "Excel";
}

export function hostFacts(): HostFacts {
  const { diagnostics, requirements } = Office.context;
  const versions = Array.from({ length: 40 }, (_, minor) => `1.${40 - minor}`);
  return {
    host: String(diagnostics.host),
    platform: String(diagnostics.platform),
    version: diagnostics.version,
    excelApi:
      versions.find((version) => requirements.isSetSupported("ExcelApi", version)) ?? "none",
  };
}

/** In a host that has no theme, office.js throws when it is read. */
function themeColour(): string {
  try {
    return Office.context.officeTheme?.bodyBackgroundColor ?? "";
  } catch {
    return "";
  }
}

/** Undefined where Office does not say. `isDarkTheme` is newer than the colours, so they decide. */
export function hasDarkTheme(): boolean | undefined {
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(themeColour())?.slice(1);
  return channels && channels.reduce((sum, hex) => sum + parseInt(hex, 16), 0) / 3 < 128;
}
