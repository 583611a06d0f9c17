import { parentPort, workerData } from "node:worker_threads";
import { useCodeCaches } from "./code-cache.ts";
import type { LaneTask } from "./threads.ts";
import type { Task } from "./write-run.ts";

async function serve(task: Task | LaneTask): Promise<void> {
  useCodeCaches();
  if ("lane" in task) return (await import("./threads.ts")).serveLane(task, parentPort!);
  const { writeRun } = await import("./write-run.ts");
  await writeRun(task, (report) => parentPort!.postMessage(report));
}

void serve(workerData);
