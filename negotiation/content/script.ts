/**
 * For each language in wide use in two scripts: the usual one, the other, and the regions that use
 * the other, from CLDR's likely subtags. `Intl.Locale` has more, but is slow and varies by runtime.
 */
const SCRIPTS: Readonly<
  Record<string, readonly [usual: string, other?: string, regions?: RegExp]>
> = {
  az: ["latn", "arab", /-(?:ir|iq)\b/],
  bs: ["latn"],
  kk: ["cyrl", "arab", /-(?:cn|af|ir|mn)\b/],
  mn: ["cyrl", "mong", /-cn\b/],
  pa: ["guru", "arab", /-pk\b/],
  sr: ["cyrl", "latn", /-(?:me|ro|tr)\b/],
  uz: ["latn", "arab", /-af\b/],
  zh: ["hans", "hant", /-(?:tw|hk|mo)\b/],
};

/** The script of a lower-cased tag, named or implied; `undefined` if any would do. */
export function scriptOf(tag: string, primary: string): string | undefined {
  const named = /^[a-z]+-([a-z]{4})(?:-|$)/.exec(tag)?.[1];
  // No inherited property has a name of two letters.
  const [usual, other, regions] = primary.length === 2 && SCRIPTS[primary] || [];
  return named ?? (regions?.test(tag) ? other : usual);
}

/** A lower-cased tag with the script that it implies written out: `zh-hant-tw` for `zh-tw`. */
export function withScript(tag: string, primary: string): string {
  const script = scriptOf(tag, primary);
  const rest = tag.slice(primary.length);
  return !script || `${rest}-`.startsWith(`-${script}-`) ? tag : `${primary}-${script}${rest}`;
}
