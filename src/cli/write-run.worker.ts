import { parentPort, workerData } from "node:worker_threads";
import { writeRun, type Task } from "./write-run.ts";

void writeRun(workerData as Task, (report) => parentPort!.postMessage(report));
