// How closely a range can match an offer. More is closer, and 0 is no match.

// Media types. Far enough apart that no number of parameters lifts a match to the next level.
export const ANY_TYPE = 0x10000;
export const SAME_TYPE = 0x20000;
export const SAME_SUBTYPE = 0x30000;

// Languages.
export const ANY_LANGUAGE = 1;
export const BARE_LANGUAGE = 2;
export const SAME_SCRIPT = 3;
/** Plus the range's length, since a longer prefix is closer. */
export const PREFIX = 4;
export const EQUAL = 256;
