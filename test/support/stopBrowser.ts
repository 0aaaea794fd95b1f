export default async function stopBrowser() {
  await (globalThis as any).browserServer?.close();
}
