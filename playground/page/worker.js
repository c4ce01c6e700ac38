// Runs limn off the page's thread. It sends {ready} once, and then one answer to each {method, argument}.
// A {crash} means that Go has stopped, as it does when a model needs more memory than the browser gives.
"use strict";

importScripts("wasm_exec.js");

async function start() {
	const go = new Go();
	const response = await fetch("limn.wasm");
	if (!response.ok) throw new Error(`limn.wasm: status ${response.status}`);
	// Streaming would depend on the server's knowing the type of a .wasm file.
	const { instance } = await WebAssembly.instantiate(await response.arrayBuffer(), go.importObject);
	go.run(instance);
	postMessage({ ready: limn.shininess });
}

onmessage = ({ data: { method, argument } }) => {
	try {
		const answer = limn[method](argument);
		if (!answer) throw new Error("it may have run out of memory");
		postMessage(answer, Object.values(answer.pictures ?? {}).map(picture => picture.pixels.buffer));
	} catch (error) {
		postMessage({ crash: error.message });
	}
};

start().catch(error => postMessage({ crash: error.message }));
