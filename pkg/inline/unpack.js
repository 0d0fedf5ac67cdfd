/**
 * @internal The bytes of a generated module's `packed`. It does not fetch a `data:` address, which
 * is shorter to write, because a content security policy may forbid that.
 */
export function unpack(packed) {
    const text = atob(packed);
    const deflated = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++)
        deflated[at] = text.charCodeAt(at);
    const inflated = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate"));
    return new Response(inflated).arrayBuffer();
}
