import { assert, assertEquals, assertFalse, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { negotiate, type Variant } from "../../../mod.ts";
import { request } from "../../support/messages.ts";
import { itGives, itThrows } from "../../support/tables.ts";

/** The place of the chosen variant, or -1. */
function choose(fields: Record<string, string>, variants: Variant[]): number {
  return variants.indexOf(negotiate(request(fields), variants).variant!);
}

const HTML = "text/html", PDF = "application/pdf";

describe("negotiate: the variant", () => {
  itGives(choose, [
    [{}, [], -1],
    [{}, [{ type: HTML }, { type: PDF }], 0],
    [{ accept: PDF }, [{ type: HTML }, { type: PDF }], 1],
    [{ accept: "image/*" }, [{ type: HTML }, { type: PDF }], -1],
    [{ "accept-language": "de-CH" }, [{ language: "en" }, { language: "de" }], 1],
    [{ "accept-charset": "latin1" }, [{ charset: "utf-8" }, { charset: "iso-8859-1" }], 1],
    [{ "accept-language": "fr, en" }, [{ language: "en" }, { language: "fr" }], 1],
    // The server's quality counts with the client's weights.
    [{}, [{ type: HTML, quality: 0.5 }, { type: PDF }], 1],
    [{ accept: `${HTML}, ${PDF};q=0.6` }, [{ type: HTML, quality: 0.5 }, { type: PDF }], 1],
    [{ accept: `${HTML}, ${PDF};q=0.4` }, [{ type: HTML, quality: 0.5 }, { type: PDF }], 0],
    [{}, [{ type: HTML, quality: 0 }], -1],
    // Whole variants: the best type and the best language need not exist together.
    [
      { accept: `${HTML}, ${PDF};q=0.9`, "accept-language": "de, en;q=0.5" },
      [{ type: HTML, language: "en" }, { type: PDF, language: "de" }],
      1,
    ],
    [
      { accept: HTML, "accept-language": "de" },
      [{ type: HTML, language: "en" }, { type: PDF, language: "de" }],
      -1,
    ],
    // A variant with no language suits anyone, but loses to one that was asked for.
    [{ "accept-language": "ja" }, [{ language: "en" }, {}], 1],
    [{ "accept-language": "en;q=0.5" }, [{}, { language: "en" }], 1],
    // A variant with no coding is `identity`.
    [{}, [{ encoding: "gzip" }, {}], 1],
    [{ "accept-encoding": "gzip, br" }, [{}, { encoding: "br" }, { encoding: "gzip" }], 1],
    [{ "accept-encoding": "gzip, br;q=0.5" }, [{ encoding: "br" }, { encoding: "gzip" }], 1],
    [{ "accept-encoding": "identity;q=0" }, [{}], -1],
    [
      { "accept-language": "de, en;q=0.9", "accept-encoding": "gzip" },
      [{ language: "en", encoding: "gzip" }, { language: "de" }],
      1,
    ],
  ]);

  itThrows((variant) => negotiate(request(), [variant]), [
    [{ quality: 2 }, "quality"],
    [{ quality: -1 }, "quality"],
    [{ quality: NaN }, "quality"],
    [{ type: "html" }, "type/subtype"],
  ]);

  it("is the caller's own object, which is not frozen", () => {
    const page = { type: HTML };
    const result = negotiate(request(), [page]);
    assertStrictEquals(result.variant, page);
    assertFalse(Object.isFrozen(page));
    assert(Object.isFrozen(result) && Object.isFrozen(result.vary));
  });
});

describe("negotiate: vary", () => {
  itGives((variants: Variant[]) => negotiate(request(), variants).vary, [
    [[], []],
    [[{ type: HTML, language: "en" }], []],
    [[{ language: "en" }, { language: "EN" }], []],
    [[{ encoding: "identity" }, {}], []],
    [[{ type: HTML, language: "en" }, { type: HTML }], ["Accept-Language"]],
    [
      [{ type: HTML, language: "en", charset: "utf-8" }, { type: PDF, encoding: "br" }],
      ["Accept", "Accept-Charset", "Accept-Encoding", "Accept-Language"],
    ],
  ]);

  it("is given with a refusal too", () => {
    const result = negotiate(request({ accept: "image/png" }), [{ type: HTML }, { type: PDF }]);
    assertEquals([result.variant, result.vary], [undefined, ["Accept"]]);
  });
});
