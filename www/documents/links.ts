// A document as a link. docs/formats.md has the format.

import { type State, type Tool, completed, essentials } from "../tools.js";
import { stateOfVersion1 } from "./version1.js";

const VERSION = "2";

/** Chromium opens no address of more than 2 MB, and some versions of Firefox none of more than 1 MB. */
export const LONGEST_LINK = 1_000_000;

function through(data: BlobPart, stream: CompressionStream | DecompressionStream): Response {
  return new Response(new Blob([data]).stream().pipeThrough(stream));
}

export async function linkTo(tool: Tool, name: string, state: State): Promise<string> {
  const json = JSON.stringify({ name, state: essentials(tool, state) });
  const bytes = new Uint8Array(await through(json, new CompressionStream("deflate")).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const digits = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${location.href.split("#")[0]}#${tool}/${VERSION}/${digits}`;
}

export async function fromLink(
  tool: Tool,
  version: string,
  digits: string,
): Promise<{ name: string; state: State }> {
  if (version !== "1" && version !== VERSION)
    throw new Error(
      "This link is from a later version. Close all tabs of this site, and try again.",
    );
  let data: unknown;
  try {
    const binary = atob(digits.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
    data = await through(bytes, new DecompressionStream("deflate")).json();
  } catch (cause) {
    throw new Error("This link is damaged, perhaps cut short. Your own work is shown.", { cause });
  }
  if (version === "1") return { name: "", state: stateOfVersion1(tool, data) };
  const { name, state } = Object(data) as Record<string, unknown>;
  return { name: typeof name === "string" ? name : "", state: completed(tool, state) };
}
