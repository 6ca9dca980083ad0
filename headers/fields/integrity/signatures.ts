import type { FieldFacts } from "../../core/facts.ts";
import {
  readWhole,
  type Shape,
  type StructuredExtensible,
} from "../../core/kinds/structured/properties.ts";
import type { Shapes } from "../../core/kinds/structured/shapes.ts";
import { type RecordField, structuredField } from "../../core/kinds/structured/structured.ts";

/** A part of a message that a signature covers. */
export interface SignedComponent extends StructuredExtensible {
  /** A lower-case field name, or a derived component such as `@method`. */
  readonly id: string;
  /** The field is signed as a structured field in its strict form. */
  readonly sf?: boolean;
  /** Only this member of a dictionary is signed. */
  readonly key?: string;
  /** Each line is signed as bytes. */
  readonly bs?: boolean;
  /** It is a part of the request to which this is the response. */
  readonly req?: boolean;
  /** The field is a trailer. */
  readonly tr?: boolean;
  /** The parameter that `@query-param` stands for. */
  readonly name?: string;
}

/**
 * What a signature covers, and how it was made. A time is in seconds since 1970, or in a request
 * for a signature `true`. Properties are in wire order, which the signature depends on.
 */
export interface SignatureParams<Time = number, Component = SignedComponent>
  extends StructuredExtensible {
  /** The parts that are signed, in order. To write one, its `id` will do. */
  readonly components: readonly Component[];
  /** When it was made. */
  readonly created?: Time;
  /** When it ends. */
  readonly expires?: Time;
  /** A value that is used once. */
  readonly nonce?: string;
  /** The algorithm. */
  readonly alg?: string;
  /** The key. */
  readonly keyid?: string;
  /** The application that it is for. */
  readonly tag?: string;
}

/** A field that gives {@linkcode SignatureParams} for each label. */
export type SignatureParamsField<Name extends string, Time> = RecordField<
  Name,
  SignatureParams<Time>,
  SignatureParams<Time, SignedComponent | string>
>;

function paramsField<const Name extends string, Time>(
  facts: FieldFacts<Name>,
  time: (shapes: Shapes) => Shape<Time>,
): SignatureParamsField<Name, Time> {
  return structuredField(facts, (s) => {
    const { boolean, string } = s;
    const component = s.object("id", string, {
      sf: boolean,
      key: string,
      bs: boolean,
      req: boolean,
      tr: boolean,
      name: string,
    });
    const components = s.innerList<SignedComponent, string>({
      read: component.read,
      write: (init, what) => component.write(typeof init === "string" ? { id: init } : init, what),
    });
    const params = s.object("components", components, {
      created: time(s),
      expires: time(s),
      nonce: string,
      alg: string,
      keyid: string,
      tag: string,
    });
    return s.record({
      // Without one of its parts, a member would describe another signature.
      read: (wire, what, report) => readWhole((sink) => params.read(wire, what, sink), report),
      write: params.write,
    } as Shape<SignatureParams<Time>, SignatureParams<Time, SignedComponent | string>>);
  });
}

/**
 * What each signature of the message covers, by label.
 * @see https://www.rfc-editor.org/rfc/rfc9421#section-4.1
 *
 * @example
 * ```ts
 * import { SignatureInput } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SignatureInput.parse('sig1=("@method");keyid="k"'), { sig1: { components: [{ id: "@method" }], keyid: "k" } });
 * ```
 */
export const SignatureInput: SignatureParamsField<"Signature-Input", number> =
  /* @__PURE__ */ paramsField({ name: "Signature-Input", direction: "both" }, (s) => s.integer());

/**
 * The signatures of the message, by label.
 * @see https://www.rfc-editor.org/rfc/rfc9421#section-4.2
 *
 * @example
 * ```ts
 * import { Signature } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Signature.format({ sig1: Uint8Array.of(1, 2, 3) }), "sig1=:AQID:");
 * ```
 */
export const Signature: RecordField<"Signature", Uint8Array, ArrayBuffer> =
  /* @__PURE__ */ structuredField(
    { name: "Signature", direction: "both", secret: true },
    (s) => s.record(s.bytes),
  );

/**
 * The signatures that the sender wants on the next message, by label.
 * @see https://www.rfc-editor.org/rfc/rfc9421#section-5.1
 *
 * @example
 * ```ts
 * import { AcceptSignature } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(AcceptSignature.format({ sig1: { components: ["@status"], created: true } }), 'sig1=("@status");created');
 * ```
 */
export const AcceptSignature: SignatureParamsField<"Accept-Signature", boolean> =
  /* @__PURE__ */ paramsField({ name: "Accept-Signature", direction: "both" }, (s) => s.boolean);
