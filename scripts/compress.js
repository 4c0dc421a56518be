import { writeFile } from "node:fs/promises";
import { promisify } from "node:util";
import { brotliCompress, constants } from "node:zlib";

/** The two levels above this one would add many seconds to every build. */
const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };

/** Writes `path` with ".br" added. Large files are stored so, to keep the installed package small. */
export async function writeCompressed(path, bytes) {
  await writeFile(`${path}.br`, await promisify(brotliCompress)(bytes, { params }));
}
