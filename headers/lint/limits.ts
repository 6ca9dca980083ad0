// The bounds on what lint reads and reports, so that hostile input costs little.

/** Each look-up searches all fields, so only this many unknown ones are read. Known ones always are. */
export const MAX_UNKNOWN_FIELDS = 256;

/** The most problems of one code and severity for one field, and the most findings of one rule. */
export const MAX_ALIKE = 20;

/** The most unknown words of one field for which a spelling is sought. */
export const MAX_SPELLINGS = 100;
