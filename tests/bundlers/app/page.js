import { minimize } from "cofactor";
import * as lite from "cofactor/lite";
import Client from "./client.js";

// Without this, the page would be rendered only while it is built.
export const dynamic = "force-dynamic";

export default function Page() {
  return (
    <main>
      <p id="server">{minimize("a'b + ab").text}</p>
      <p id="server-lite">{lite.minimize("a'c + ac").text}</p>
      <Client />
    </main>
  );
}
