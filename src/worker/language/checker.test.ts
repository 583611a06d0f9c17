import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { CHECK_TIMEOUT_MS, Checker } from "./checker.ts";

let workers;

class FakeWorker {
  received = [];
  terminate = vi.fn();
  constructor() {
    workers.push(this);
  }
  postMessage(source) {
    this.received.push(source);
  }
  answer(data) {
    this.onmessage?.({ data });
  }
}

beforeEach(() => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal("Worker", FakeWorker);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function checking(source) {
  const report = vi.fn();
  const checker = new Checker(report);
  checker.check(source);
  return { checker, report };
}

const failure = (cause) => [
  expect.objectContaining({ severity: "warning", message: expect.stringContaining(cause) }),
];

test("skips texts and drops answers that a newer text has overtaken", () => {
  const { checker, report } = checking("a");
  workers[0].answer("ready");
  checker.check("b");
  checker.check("");
  workers[0].answer(["about a"]);
  workers[0].answer(["about the empty text"]);
  expect(workers[0].received).toEqual(["a", ""]);
  expect(report.mock.calls).toEqual([[["about the empty text"]]]);
});

test("does not time a slow load or an idle worker", () => {
  const { report } = checking("a");
  vi.advanceTimersByTime(CHECK_TIMEOUT_MS * 2);
  workers[0].answer("ready");
  workers[0].answer([]);
  vi.advanceTimersByTime(CHECK_TIMEOUT_MS * 2);
  expect(report.mock.calls).toEqual([[[]]]);
});

test("stops a check that hangs, and says so", () => {
  const { report } = checking("a");
  workers[0].answer("ready");
  vi.advanceTimersByTime(CHECK_TIMEOUT_MS);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(report).toHaveBeenCalledExactlyOnceWith(failure("too long"));
});

test("gives the text that waited behind a hung check to a new worker", () => {
  const { checker, report } = checking("a");
  workers[0].answer("ready");
  checker.check("b");
  vi.advanceTimersByTime(CHECK_TIMEOUT_MS);
  workers[1].answer("ready");
  expect(workers[1].received).toEqual(["b"]);
  expect(report).not.toHaveBeenCalled();
});

test("reports a worker that does not load, and tries again at the next edit", () => {
  const { checker, report } = checking("a");
  workers[0].onerror({});
  expect(report).toHaveBeenCalledExactlyOnceWith(failure("did not load"));
  expect(workers).toHaveLength(1);
  checker.check("b");
  workers[1].answer("ready");
  expect(workers[1].received).toEqual(["b"]);
});

test("reports nothing once destroyed", () => {
  const { checker, report } = checking("a");
  workers[0].answer("ready");
  checker.destroy();
  workers[0].answer([]);
  vi.runAllTimers();
  expect(report).not.toHaveBeenCalled();
});
