// State graphs.
/** @internal The most states in a graph, unless another limit is given. */
export const STATE_LIMIT = 64;
