// Prints a hash of the memory with which the wasm on standard input starts.
import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";

const unused = new Proxy({}, { get: () => () => {} });
const { instance } = await WebAssembly.instantiate(await buffer(process.stdin), { gojs: unused });
console.log(createHash("sha256").update(new Uint8Array(instance.exports.mem.buffer)).digest("hex"));
