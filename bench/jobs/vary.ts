import { Vary } from "../../mod.ts";
import { vary } from "../peers/mod.ts";
import { type Job, linesOf, OneLine, wrapped } from "../speed/job.ts";
import { id, pick } from "../values.ts";

const toLine = (text: string): OneLine => new OneLine(text);
const written = ({ text }: OneLine): unknown => text;

export const varyJob: Job = {
  name: "Vary.append",
  group: "writing and deciding",
  unique: (n) =>
    pick(n, ["", "Accept, ", "Origin, Accept-Language, ", "accept-encoding, "]) + `X-${id(n)}`,
  recorded: linesOf("vary"),
  ours: wrapped("ours", toLine, (line) => {
    Vary.append(line, "Accept-Encoding");
    return line;
  }, written),
  peers: [
    wrapped("vary", toLine, (line) => {
      line.set("vary", vary.append(line.get() ?? "", "Accept-Encoding"));
      return line;
    }, written),
  ],
};
