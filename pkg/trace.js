// Paths through a model, as plain data.
/** `text` is NuSMV's, with only what changes after the first state; `verbose` has every value. */
export const traceFormats = ["text", "verbose", "xml", "csv", "vcd"];
