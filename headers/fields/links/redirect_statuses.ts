/**
 * The statuses for which a client follows Location.
 * @see https://fetch.spec.whatwg.org/#redirect-status
 */
export const REDIRECT_STATUSES: readonly number[] = [301, 302, 303, 307, 308];
