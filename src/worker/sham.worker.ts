import { TASKS, type Reply, type Request } from "./tasks.ts";

const reply = (message: Reply, transfer: Transferable[] = []) => postMessage(message, { transfer });

addEventListener("message", async ({ data: { name, input } }: MessageEvent<Request>) => {
  try {
    const result = await TASKS[name](input as never, () => reply("started"));
    const hasBytes = typeof result === "object" && "bytes" in result;
    reply({ result }, hasBytes ? [result.bytes.buffer] : []);
  } catch (cause) {
    reply({ failure: (cause as Error).message });
  }
});
