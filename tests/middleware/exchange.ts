// Helpers for running middleware without a server.

import { type Middleware, withMiddleware } from "@fieldwork/headers/middleware";

export const TEXT = "A line that compresses well. ".repeat(100);

export function request(headers: HeadersInit = {}, method = "GET", path = "/"): Request {
  return new Request(`https://shop.example${path}`, { method, headers });
}

export function page(headers: Record<string, string> = {}, body: BodyInit | null = TEXT): Response {
  return new Response(body, { headers: { "content-type": "text/html", ...headers } });
}

/** Sends a request through middleware to a handler that returns `response`. */
export function through(
  middleware: Middleware | Middleware[],
  incoming: Request,
  response: Response = page(),
): Promise<Response> {
  return withMiddleware(() => response, ...[middleware].flat())(incoming);
}

/** A body whose chunks the test sends by hand. */
export function manualBody() {
  let controller!: ReadableStreamDefaultController<Uint8Array>;
  const cancelled = Promise.withResolvers<void>();
  const stream = new ReadableStream<Uint8Array>({
    start: (given) => void (controller = given),
    cancel: () => cancelled.resolve(),
  });
  return {
    stream,
    cancelled: cancelled.promise,
    send: (text: string) => controller.enqueue(new TextEncoder().encode(text)),
    close: () => controller.close(),
    fail: (error = new Error("connection reset")) => controller.error(error),
  };
}
