// The worker's entry point: it does one job.

import start, { work } from "cobegin-frontend";
import type { Order } from "./job";

addEventListener("message", async ({ data }: MessageEvent<Order>) => {
  try {
    await start({ module_or_path: data.module });
    work(data.job, (reply) => postMessage(reply));
  } catch (error) {
    console.warn(error);
    postMessage(undefined);
  }
});
