import type { Job, Reply } from "./job.ts";
import { runJob } from "./run-job.ts";

const reply = (message: Reply) => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  void runJob(data, () => reply("started")).then(reply);
});
