// Paths through a model, as plain data.
export {};
