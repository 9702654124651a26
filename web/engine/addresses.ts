import whole from "../generated/engine_bg.wasm?url";

/** Of the engine's parts. The site's build puts several here; the single file and the dev server have it whole. */
export const ADDRESSES: [string, ...string[]] = [whole];
