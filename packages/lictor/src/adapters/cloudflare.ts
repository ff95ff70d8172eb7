/** D1 and Durable Objects take 100 parameters. The rest are left for paging, and for times, which can take two. */
export const D1_PARAMETERS = 90;

export function isOnWorkers(): boolean {
  return (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === "Cloudflare-Workers";
}
