import { answers } from "../../answers.js";

export async function GET() {
  return new Response(await answers());
}
