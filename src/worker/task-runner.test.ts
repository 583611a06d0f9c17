import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DEFAULT_TIME_LIMIT, OVERTAKEN_LIMIT, TaskRunner, TimeoutError } from "./task-runner.ts";

let workers;
let runner;

class FakeWorker {
  received = [];
  terminate = vi.fn();
  constructor() {
    workers.push(this);
  }
  postMessage({ input }) {
    this.received.push(input);
  }
  answer(data) {
    this.onmessage?.({ data });
  }
}

beforeEach(() => {
  workers = [];
  runner = new TaskRunner();
  vi.useFakeTimers();
  vi.stubGlobal("Worker", FakeWorker);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a newer task overtakes those of its own name, and no others", async () => {
  const answers = [
    runner.run("check", "a"),
    runner.run("format", "b"),
    runner.run("check", "c"),
    runner.run("check", ""),
  ];
  for (const result of ["A", "B", "empty"]) workers[0].answer({ result });
  expect(workers[0].received).toEqual(["a", "b", ""]);
  expect(await Promise.all(answers)).toEqual([undefined, "B", undefined, "empty"]);
});

test("neither a slow load nor an idle worker is timed", async () => {
  const answer = runner.run("check", "a");
  vi.advanceTimersByTime(DEFAULT_TIME_LIMIT * 2);
  workers[0].answer("started");
  workers[0].answer({ result: [] });
  vi.advanceTimersByTime(DEFAULT_TIME_LIMIT * 2);
  expect(await answer).toEqual([]);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a task that hangs is stopped", async () => {
  const answer = runner.run("check", "a");
  workers[0].answer("started");
  vi.advanceTimersByTime(DEFAULT_TIME_LIMIT);
  await expect(answer).rejects.toThrow(TimeoutError);
  expect(workers[0].terminate).toHaveBeenCalled();
});

test("an import is stopped after two minutes, and no sooner", async () => {
  const answer = runner.run("import", "a");
  workers[0].answer("started");
  vi.advanceTimersByTime(119_000);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1000);
  await expect(answer).rejects.toThrow(TimeoutError);
});

test.each(["preview", "import"])("a newer %s soon replaces a slow one", async (name) => {
  const slow = runner.run(name, "a");
  workers[0].answer("started");
  void runner.run(name, "b");
  vi.advanceTimersByTime(OVERTAKEN_LIMIT);
  expect(await slow).toBeUndefined();
  expect(workers[1].received).toEqual(["b"]);
});

test("a worker that does not load is reported, and tried again for the next task", async () => {
  const answer = runner.run("check", "a");
  workers[0].onerror({});
  await expect(answer).rejects.toThrow("reloading");
  expect(workers).toHaveLength(1);
  void runner.run("check", "b");
  expect(workers[1].received).toEqual(["b"]);
});

test("a task's failure is passed on", async () => {
  const answer = runner.run("format", "{");
  workers[0].answer({ failure: "Expected }" });
  await expect(answer).rejects.toThrow("Expected }");
});

test("nothing is answered after a stop", async () => {
  const answers = [runner.run("check", "a"), runner.run("format", "b")];
  runner.stop();
  workers[0].answer({ result: [] });
  expect(await Promise.all(answers)).toEqual([undefined, undefined]);
});
