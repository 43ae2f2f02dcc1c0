// The worker's entry point: it does one job.

import type { Order } from "./job";
import type { Bindings } from "./modules";

addEventListener("message", async ({ data }: MessageEvent<Order>) => {
  try {
    const { default: start, work }: Bindings = await import(data.script);
    await start({ module_or_path: data.module });
    work(data.job, (reply) => postMessage(reply));
  } catch (error) {
    console.warn(error);
    postMessage(undefined);
  }
});
