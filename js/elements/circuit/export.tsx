// A design in other formats.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type NetlistFormat, type Warning, netlistFormats } from "../../generated/types.js";
import type { Design } from "../design.js";
import { useAction } from "../engine/hooks.js";
import { download } from "../parts/files.js";
import { JobStatus, Notes } from "../parts/notices.js";
import { Scroll } from "../parts/scroll.js";
import type { Sound } from "./structure.js";

const FORMATS: Record<NetlistFormat, [title: string, ending: string, purpose: string]> = {
  blif: ["BLIF", "blif", "Every model in one file, for SIS, ABC and VTR"],
  eblif: ["Extended BLIF", "eblif", "The same with the names and attributes of Yosys"],
  aig: ["AIGER", "aig", "AND gates and inverters, for model checkers"],
  aag: ["AIGER as text", "aag", "The same, to read"],
  bblif: ["Binary BLIF", "bblif", "ABC's own, without names and latches"],
  verilog: ["Verilog", "v", "One flat module"],
  vhdl: ["VHDL", "vhd", "One entity with its architecture"],
  cpp: ["C++", "h", "A class that simulates the design"],
  pla: ["PLA", "pla", "Two levels of logic, for Espresso"],
};

export function Export({ design, summary }: Sound): JSX.Element {
  const [job, start] = useAction("exported", design);
  const [saved, setSaved] = useState<{ design: Design; losses: Warning[] } | null>(null);
  const offer = (format: NetlistFormat): JSX.Element => {
    const [title, ending, purpose] = FORMATS[format];
    const save = (): void => {
      setSaved(null);
      start([design, format], ({ content, losses }) => {
        download(`${summary.name}.${ending}`, content);
        setSaved({ design, losses });
      });
    };
    return (
      <>
        <button onClick={save}>{title}</button>
        <span class="quiet">{purpose}</span>
      </>
    );
  };
  return (
    <Scroll label="Formats" class="stacked">
      <div class="formats">{netlistFormats.map(offer)}</div>
      <JobStatus job={job} />
      {saved?.design === design && <Notes warnings={saved.losses} />}
    </Scroll>
  );
}
