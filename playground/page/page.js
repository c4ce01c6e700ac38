// The form holds all the settings. Whatever changes it calls redraw, and worker.js does the drawing.
"use strict";

const $ = id => document.getElementById(id);
const form = $("controls"), controls = form.elements;
const fileOption = controls.shape.querySelector("[value=file]");

function say(text, isError = false) {
	$("message").textContent = text;
	$("message").classList.toggle("error", isError);
}

// The worker

let worker = null; // until it is ready, and after a crash
let shininess; // of each material

// answer returns the worker's next message, and throws if the worker has stopped.
function answer(from) {
	return new Promise((resolve, reject) => {
		from.onmessage = ({ data }) => data.crash ? reject(new Error(data.crash)) : resolve(data);
		from.onerror = event => reject(new Error(event.message ?? "worker.js did not load"));
	});
}

async function startWorker() {
	if (location.protocol === "file:") throw new Error("the page must come from a server: run make serve");
	const starting = new Worker("worker.js");
	shininess = (await answer(starting)).ready;
	worker = starting;
	if (controls.material.length === 0) {
		for (const name of Object.keys(shininess).sort()) controls.material.add(new Option(name.replace("-", " "), name));
		controls.material.value = "gold";
		controls.shininess.value = shininess.gold;
		say("");
	}
}

function ask(method, argument) {
	worker.postMessage({ method, argument });
	return answer(worker);
}

// There is one request at a time, made from the newest settings, so a slow frame builds up no queue.
let busy = false, stale = false, waitingFile = null;

async function redraw() {
	stale = true;
	showValues();
	if (busy) return;
	busy = true;
	$("stage").ariaBusy = true;
	try {
		if (!worker) {
			await startWorker();
			await draw(); // A first frame's times are mostly the browser's, as it compiles.
		}
		while (stale) {
			stale = false;
			if (waitingFile) await openFile();
			showValues();
			await draw();
		}
	} catch (error) {
		say(`limn stopped: ${error.message}`, true);
		// The next change starts a new worker, which will not have the file.
		worker?.terminate();
		worker = null;
		fileOption.hidden = fileOption.disabled = true;
		if (fileOption.selected) controls.shape.selectedIndex = 0;
	}
	busy = false;
	$("stage").ariaBusy = false;
}

async function openFile() {
	const file = waitingFile;
	waitingFile = null;
	say(`Reading ${file.name}…`);
	const { summary, error } = await file.arrayBuffer().then(
		buffer => ask("open", { name: file.name, bytes: new Uint8Array(buffer) }),
		() => ({ error: `${file.name}: the browser cannot read it as a file` }));
	if (error) return say(error, true);
	say(summary);
	Object.assign(fileOption, { text: file.name, hidden: false, disabled: false, selected: true });
}

// pictureSize matches the screen's pixels, up to a size that still draws quickly.
function pictureSize() {
	return Math.min(Math.max(Math.round($("flat").clientWidth * devicePixelRatio), 64), 560);
}

async function draw() {
	const settings = { size: pictureSize() };
	for (const { name, type, value, checked } of controls) {
		if (name && (type !== "radio" || checked)) settings[name] = type === "range" ? Number(value) : value;
	}
	const { pictures, program, error } = await ask("draw", settings);
	if (error) return say(error, true);
	for (const [name, { pixels, milliseconds }] of Object.entries(pictures)) {
		const canvas = $(name);
		canvas.width = canvas.height = settings.size;
		canvas.getContext("2d").putImageData(new ImageData(pixels, settings.size), 0, 0);
		canvas.parentNode.querySelector("time").textContent = `${milliseconds.toFixed(1)} ms`;
	}
	showProgram(program);
}

// What the page shows

function showValues() {
	controls.slices.disabled = ["teapot", "file"].includes(controls.shape.value);
	for (const slider of form.querySelectorAll("[type=range]")) {
		slider.nextElementSibling.textContent = slider.disabled ? "fixed" : slider.value.replace("-", "−") + (slider.dataset.unit ?? "");
	}
}

let lastProgram = "";

function showProgram(program) {
	if (program === lastProgram) return;
	const lines = text => text.split(/(?<=\n)/);
	const old = new Set(lines(lastProgram || program));
	$("program").replaceChildren(...lines(program).map(line => {
		const element = document.createElement(old.has(line) ? "span" : "mark");
		element.classList.toggle("comment", line.startsWith("\t//"));
		element.textContent = line;
		return element;
	}));
	lastProgram = program;
}

// Input

form.onsubmit = event => event.preventDefault();
form.oninput = event => {
	if (event.target === controls.material) controls.shininess.value = shininess[controls.material.value];
	redraw();
};
onresize = () => pictureSize() !== $("flat").width && redraw();

// turn moves the model or the light by some degrees, rightwards and downwards on the screen.
function turn(right, down, theOther) {
	const light = (document.querySelector("[name=drag]:checked").value === "light") !== theOther;
	const [around, up] = light ? [controls.azimuth, controls.elevation] : [controls.turn, controls.tilt];
	around.value = ((around.valueAsNumber + right + 180) % 360 + 360) % 360 - 180;
	up.value = up.valueAsNumber + (light ? -down : down);
	redraw();
}

const pad = $("pictures");
let pointer; // where the last move ended, in whole degrees

function degrees(event) {
	const perPixel = 180 / $("flat").clientWidth;
	return { x: Math.round(event.clientX * perPixel), y: Math.round(event.clientY * perPixel) };
}

pad.onpointerdown = event => {
	if (!event.isPrimary || event.button !== 0) return;
	pad.setPointerCapture(event.pointerId);
	pointer = degrees(event);
};
pad.onpointermove = event => {
	if (!event.isPrimary || !pad.hasPointerCapture(event.pointerId)) return;
	const from = pointer;
	pointer = degrees(event);
	turn(pointer.x - from.x, pointer.y - from.y, event.shiftKey);
};
pad.onkeydown = event => {
	const step = { ArrowLeft: [-5, 0], ArrowRight: [5, 0], ArrowUp: [0, -5], ArrowDown: [0, 5] }[event.key];
	if (!step || event.altKey || event.metaKey) return;
	event.preventDefault();
	turn(...step, event.shiftKey);
};

function take(files) {
	if (files.length > 1) return say("Drop one file at a time. A model of several files can come as a zip archive.", true);
	waitingFile = files[0];
	redraw();
}

$("choose").onclick = () => $("file").click();
$("file").onchange = () => {
	take($("file").files);
	$("file").value = ""; // so that the same file can be chosen again
};
ondragover = event => {
	event.preventDefault();
	document.body.classList.add("dropping");
};
ondragleave = () => document.body.classList.remove("dropping");
ondrop = event => {
	event.preventDefault();
	document.body.classList.remove("dropping");
	take(event.dataTransfer.files);
};

// A page that is not served securely has no clipboard, so the text is selected for the user to copy.
$("copy").onclick = async () => {
	try {
		await navigator.clipboard.writeText(lastProgram);
		$("copy").textContent = "Copied";
		setTimeout(() => $("copy").textContent = "Copy", 1500);
	} catch {
		getSelection().selectAllChildren($("program"));
	}
};

redraw();
