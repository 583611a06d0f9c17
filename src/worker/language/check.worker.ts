import { check } from "../../lib/sham/index.ts";
import type { CheckerMessage } from "./checker.ts";

const send = (message: CheckerMessage) => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<string>) => send(check(data)));
send("ready");
