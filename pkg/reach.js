// The search of the reachable states, for circuits and models alike.
/** @internal */
export function searched(owner, method, options) {
    const found = owner.ask(method, options);
    const stops = found.warnings.map((warning) => owner.watch.explain(warning));
    return { ...found, warnings: [...owner.warnings, ...stops] };
}
