addEventListener("install", (event) => event.waitUntil(caches.open("floor").then((cache) => cache.addAll(["./", "wasm_exec.js", "floor.wasm"]))));
addEventListener("fetch", (event) => event.respondWith(caches.match(event.request).then((kept) => kept ?? fetch(event.request))));
