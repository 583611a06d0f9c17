import { parentPort, workerData } from "node:worker_threads";
import { serveLane, type LaneTask } from "./threads.ts";
import { writeRun, type Task } from "./write-run.ts";

const task = workerData as Task | LaneTask;
if ("lane" in task) void serveLane(task, parentPort!);
else void writeRun(task, (report) => parentPort!.postMessage(report));
