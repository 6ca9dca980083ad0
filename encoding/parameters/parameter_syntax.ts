// The ways in which fields vary the `; name=value` grammar, one bit each.

/** Commas separate, not semicolons. */
export const BY_COMMA = 1;
/** A name may stand without a value. */
export const BARE = 2;
/** The MIME Sniffing standard: space around `=` counts, and an empty or garbled value is none. */
export const MIME = 4;
/** The field's spec lets a sender put space around `=`. Elsewhere that is only tolerated. */
export const SPACED = 8;
