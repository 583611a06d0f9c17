import { TASKS, type Reply, type Request } from "./tasks.ts";

const reply = (message: Reply, transfer: Transferable[] = []) => postMessage(message, { transfer });

addEventListener("message", async ({ data: { name, input } }: MessageEvent<Request>) => {
  try {
    const result = await TASKS[name](input as never, () => reply("started"));
    const chunks = typeof result === "object" && "chunks" in result ? result.chunks : [];
    reply(
      { result },
      chunks.map(({ buffer }) => buffer),
    );
  } catch (cause) {
    reply({ failure: (cause as Error).message });
  }
});
