// Flags, and their ties to the options of the jobs.
/**
 * The flags for an object of options. Every option must be listed, so one that is added in Rust
 * fails `tsc` until it has a flag here, or `null` to say that it has none.
 */
export function settings(table) {
    const listed = Object.entries(table);
    const set = listed.flatMap(([option, setting]) => (setting ? [{ option, setting }] : []));
    return {
        flags: Object.fromEntries(set.flatMap(({ setting }) => Object.entries(setting.flags))),
        read: (call) => Object.fromEntries(set.map(({ option, setting }) => [option, setting.read(call)])),
    };
}
/** A switch that turns an option on. */
export function toggle(flag, help) {
    return { flags: { [flag]: { help } }, read: (call) => call.has(flag) || undefined };
}
/** A switch that turns an option off. */
export function toggleOff(flag, help) {
    return { flags: { [flag]: { help } }, read: (call) => (call.has(flag) ? false : undefined) };
}
/** A flag whose value is a word or a name. The library checks that it is one of `T`. */
export function word(flag, value, help) {
    return { flags: { [flag]: { value, help } }, read: (call) => call.string(flag) };
}
export function number(flag, value, help) {
    return { flags: { [flag]: { value, help } }, read: (call) => call.number(flag) };
}
/** A flag whose values are lists with commas. */
export function list(flag, value, help) {
    return { flags: { [flag]: { value, repeats: true, help } }, read: (call) => call.list(flag) };
}
export const commonFlags = {
    json: { help: "print one JSON object" },
    "time-limit": { value: "SECONDS", help: "stop after this long" },
    "memory-limit": { value: "MB", help: "use at most this much for diagrams and tables" },
    help: { short: "h", help: "show this help" },
};
/** The flag `-f`, which gives an operand as a file. */
export function fileFlag(help) {
    return { file: { short: "f", value: "FILE", repeats: true, help } };
}
