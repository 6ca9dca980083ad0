// Whatever a peer sends, the guards answer, and trust only what they were told to.
import { assertEquals, assertMatch } from "@std/assert";
import { describe } from "@std/testing/bdd";
import * as fc from "fast-check";
import { corsPolicy, evaluateCors, isUnsafeCrossOrigin } from "../../mod.ts";
import { reader } from "../support/messages.ts";
import { forAll, itHolds } from "./property.ts";
import { anyText, mutated } from "./texts.ts";

const TRUSTED = ["https://app.example", "https://*.example.com", "http://localhost:*"];

/** The same list, written out by itself. */
const IS_TRUSTED =
  /^(?:https:\/\/app\.example|https:\/\/(?:[a-z\d_-]+\.)+example\.com|http:\/\/localhost(?::\d+)?)$/;

const near = (...samples: string[]) =>
  fc.oneof(anyText, fc.constantFrom(...samples), { weight: 4, arbitrary: mutated(samples) });

const origins = near("https://app.example", "https://a.b.example.com", "http://localhost:3000");
const policy = corsPolicy({ origins: TRUSTED, methods: ["PUT"], requestHeaders: ["X-Id"] });

describe("the guards of origins", () => {
  itHolds({
    "evaluateCors grants nothing that the policy lacks": forAll(
      fc.tuple(origins, near("PUT"), near("x-id")),
      ([origin, method, names]) => {
        const headers = reader({
          "origin": origin,
          "access-control-request-method": method,
          "access-control-request-headers": names,
        });
        const cors = evaluateCors({ method: "OPTIONS", headers }, policy);
        if (!cors.allowed) return assertEquals([...cors.headers], [["vary", "Origin"]]);
        assertMatch(origin, IS_TRUSTED);
        assertMatch(method.trim(), /^(?:GET|HEAD|POST|PUT)$/);
        assertMatch(names, /^(?:x-id|[\s,])*$/i);
        assertEquals(cors.headers.get("access-control-allow-origin"), origin);
      },
    ),
    "isUnsafeCrossOrigin passes only a trusted origin, or the site's own": forAll(
      origins,
      (origin) => {
        const request = {
          method: "POST",
          url: "https://app.example/",
          headers: reader({ origin }),
        };
        if (!isUnsafeCrossOrigin(request)) assertEquals(origin, "https://app.example");
        if (!isUnsafeCrossOrigin(request, { trusted: TRUSTED })) assertMatch(origin, IS_TRUSTED);
      },
    ),
  }, 500);
});
