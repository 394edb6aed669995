// Each engine is known by a property that no other has. Node has no `CSS`.
export const IS_WEBKIT = globalThis.CSS?.supports('-webkit-hyphens', 'none');
export const IS_FIREFOX = globalThis.CSS?.supports('-moz-orient', 'inline');
