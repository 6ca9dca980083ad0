// How closely a range can match an offer. More is closer, and 0 is no match.

// Media types. Far enough apart that no number of parameters lifts a match to the next level.
export const ANY_TYPE = 0x10000;
export const SAME_TYPE = 0x20000;
export const SAME_SUBTYPE = 0x30000;

// Languages.
export const ANY_LANGUAGE = 1;
/** The offer is the range's language under another code, or a near relative of it. */
export const RELATIVE = 2;
export const BARE_LANGUAGE = 3;
export const SAME_SCRIPT = 4;
export const SAME_AREA = 5;
/** The offer is the range cut short, though not to its bare language. Plus the number of its subtags. */
export const COVERS = 6;
/** The range is the offer cut short. Plus the range's length, since a longer prefix is closer. */
export const PREFIX = 128;
export const EQUAL = 511;
