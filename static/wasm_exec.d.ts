// The site build copies wasm_exec.js from the Go toolchain; core.js declares what it defines.
export {};
