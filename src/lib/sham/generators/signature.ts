import type { GeneratorInfo, Parameter } from "./generator.ts";

/** How a generator is called, as in `pad(value, width, fill = "0")`. */
export function signatureOf({ name, parameters }: GeneratorInfo): string {
  return parameters.length > 0 ? `${name}(${parameters.map(printParameter).join(", ")})` : name;
}

function printParameter(parameter: Parameter): string {
  const { name, rest, optional } = parameter;
  if (rest) return `...${name}`;
  if (parameter.default !== undefined) return `${name} = ${JSON.stringify(parameter.default)}`;
  return optional ? `${name}?` : name;
}
