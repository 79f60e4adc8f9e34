import type { YamlNode } from "./yaml.ts";

export function asJson(node: YamlNode): unknown {
  switch (node.type) {
    case "seq":
      return node.items.map(asJson);
    case "map":
    case "set":
      return Object.fromEntries(node.pairs.map(([key, value]) => [key.text, asJson(value)]));
    case "null":
      return null;
    case "bool":
      return node.value;
    case "int":
    case "float":
      return Number.isFinite(Number(node.value)) ? Number(node.value) || 0 : node.text;
    default:
      return node.text;
  }
}
