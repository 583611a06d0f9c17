// Which definitions call which, read from the syntax alone.

import type { Definition, Expression } from "../../syntax/tree.ts";
import { walk } from "../../syntax/walk.ts";
import type { Registry } from "../forms/form.ts";

export class Vertex {
  /** One for each call in its text. */
  readonly callees: Vertex[] = [];
  /** The calls of it that a run can come to. */
  uses = 0;
  /** The definitions that it can reach and be reached from, itself included; none without recursion. */
  circle?: readonly Vertex[];
  /** Whether it leads to a form that remembers, and to `optional`. */
  remembers = false;
  leavesOut = false;

  constructor(readonly definition: Definition) {}
}

/** Gives each definition's vertex, with callees before their callers wherever there is no circle. */
export function callGraph(
  definitions: readonly Definition[],
  root: Expression,
  registry: Registry,
): Map<string, Vertex> {
  const vertices = new Map(
    definitions.map((definition) => [definition.name, new Vertex(definition)]),
  );
  const readCalls = (expression: Expression, callees: Vertex[], caller?: Vertex) =>
    walk(expression, (part) => {
      if (part.type !== "call") return;
      const callee = vertices.get(part.name);
      const form = registry.get(part.name);
      if (callee) callees.push(callee);
      else if (caller && form && "compile" in form) {
        caller.remembers ||= form.remembers === true;
        caller.leavesOut ||= form.name === "optional";
      }
    });
  for (const vertex of vertices.values()) {
    const { parameters, value } = vertex.definition;
    for (const parameter of parameters)
      if (parameter.default) readCalls(parameter.default, vertex.callees, vertex);
    readCalls(value, vertex.callees, vertex);
  }
  const reached: Vertex[] = [];
  if (vertices.size > 0) readCalls(root, reached);
  for (const vertex of reached)
    if (vertex.uses++ === 0) for (const callee of vertex.callees) reached.push(callee);
  const groups = components([...vertices.values()]);
  groups.forEach(closeOver);
  return new Map(groups.flat().map((vertex) => [vertex.definition.name, vertex]));
}

function closeOver(group: readonly Vertex[]): void {
  const reached = group.flatMap((vertex) => [vertex, ...vertex.callees]);
  const remembers = reached.some((vertex) => vertex.remembers);
  const leavesOut = reached.some((vertex) => vertex.leavesOut);
  const isCircle = group.length > 1 || group[0]!.callees.includes(group[0]!);
  for (const vertex of group)
    Object.assign(vertex, { remembers, leavesOut, circle: isCircle ? group : undefined });
}

/** Tarjan's strongly connected components, callees first. A loop, since a chain of calls may be long. */
function components(vertices: readonly Vertex[]): Vertex[][] {
  const groups: Vertex[][] = [];
  const waiting: Vertex[] = [];
  /** The position in `waiting` of the earliest vertex that each can reach; infinite once it is in a group. */
  const lowest = new Map<Vertex, number>();
  const begin = (vertex: Vertex) => {
    lowest.set(vertex, waiting.length);
    return { vertex, position: waiting.push(vertex) - 1, next: 0 };
  };
  for (const start of vertices) {
    const path = lowest.has(start) ? [] : [begin(start)];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const { vertex, position } = step;
      const callee = vertex.callees[step.next];
      if (callee && !lowest.has(callee)) {
        path.push(begin(callee));
      } else if (callee) {
        lowest.set(vertex, Math.min(lowest.get(vertex)!, lowest.get(callee)!));
        step.next++;
      } else {
        path.pop();
        if (lowest.get(vertex) !== position) continue;
        groups.push(waiting.splice(position));
        for (const member of groups.at(-1)!) lowest.set(member, Infinity);
      }
    }
  }
  return groups;
}
