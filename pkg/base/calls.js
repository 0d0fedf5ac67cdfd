// The types of the calls into the module, from the generated table.
export {};
