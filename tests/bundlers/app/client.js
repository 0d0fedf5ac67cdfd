"use client";

import { minimize } from "cofactor";
import "cofactor/elements";
import * as lite from "cofactor/lite";
import { createWorker } from "cofactor/worker";
import { useEffect, useState } from "react";

export default function Client() {
  const [variable, setVariable] = useState("d");
  const [fromWorker, setFromWorker] = useState("");
  const formula = `a'${variable} + a${variable}`;

  // Effects run in the browser alone. So the server answers `d`, and only the browser `e` and `f`.
  useEffect(() => {
    setVariable("e");
    const worker = createWorker();
    worker.run("minimize", ["a'f + af"]).then(
      ({ text }) => setFromWorker(text),
      ({ message }) => setFromWorker(message),
    );
  }, []);

  return (
    <>
      <p id="client">{minimize(formula).text}</p>
      <p id="client-lite">{lite.minimize(formula).text}</p>
      {fromWorker && <p id="worker">{fromWorker}</p>}
      <cofactor-function panels="sop">{"a'g + ag"}</cofactor-function>
    </>
  );
}
